package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.Gauge;
import org.eigenloom.space.GaugeFit;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.selection.PatchSpaces;

/** Builds the matrices of one problem on changing patches, and keeps those of unchanged ones. */
public final class Assembler implements AutoCloseable {
  /** So many faces' traces are held at once, for each thread. */
  private static final int BATCH = 16;

  /** In space, where one face's traces are large, fewer are. */
  private static final int SPACE_BATCH = 1;

  private final Model model;
  private final NetworkChoice networks;
  private final Model gauged;
  private final List<double[]> centers;
  private final TableCache tables = new TableCache();
  private final IdentityHashMap<Patch, Arena> stores = new IdentityHashMap<>();
  private final IdentityHashMap<Patch, Element> known = new IdentityHashMap<>();

  /** Prepares to assemble a problem with some networks. */
  public Assembler(Model model, NetworkChoice networks) {
    this(model, networks, model);
  }

  /** Prepares to assemble a problem in the gauges that suit another on the same patches. */
  public Assembler(Model model, NetworkChoice networks, Model gauged) {
    this.gauged = gauged;
    Extent domain = gauged.extent();
    centers =
        gauged.isComplex() && gauged.dimension() == 2
            ? Singularities.of(gauged, domain.low(), domain.high()).centers()
            : List.of();
    this.model = model;
    this.networks = networks;
  }

  /** Returns the matrices on some patches, which are valid until the next call. */
  public Discretisation assemble(
      List<Patch> patches, List<PatchInterface> interfaces, Arena arena) {
    tables.trim();
    return join(elements(patches), NitscheFace.of(patches, interfaces), arena);
  }

  /**
   * Returns the matrices with the trace constants of another problem on like patches, which makes
   * them linear in the coefficients.
   */
  public Discretisation assembleLike(Discretisation other, List<Patch> patches, Arena arena) {
    List<Element> elements = new ArrayList<>();
    for (Element own : elements(patches)) {
      double constant = other.elements().get(elements.size()).traceConstant();
      elements.add(
          new Element(
              own.space(), own.operator(), own.basis(), own.stiffness(), own.mass(), constant));
    }
    return join(elements, other.faces(), arena);
  }

  private Discretisation join(List<Element> elements, List<NitscheFace> faces, Arena arena) {
    List<Dense> diagonal =
        Parallel.map(elements, element -> element.stiffness().copy(model.isComplex(), arena));
    List<PatchFunctions> bases = new ArrayList<>();
    List<Dense> mass = new ArrayList<>();
    Map<List<Integer>, Dense> blocks = new HashMap<>();
    for (int index = 0; index < elements.size(); index++) {
      bases.add(elements.get(index).basis().functions(tables));
      mass.add(elements.get(index).mass());
      blocks.put(List.of(index, index), diagonal.get(index));
    }
    List<BlockPencil.Link> links = new ArrayList<>();
    for (NitscheFace face : faces) {
      if (!blocks.containsKey(List.of(face.first(), face.last()))) {
        int rows = mass.get(face.first()).rows();
        Dense block = Dense.zeros(rows, mass.get(face.last()).rows(), model.isComplex(), arena);
        blocks.put(List.of(face.first(), face.last()), block);
        links.add(new BlockPencil.Link(face.first(), face.last(), block));
      }
    }
    int batch = Parallel.threads() * (model.dimension() == 3 ? SPACE_BATCH : BATCH);
    for (int start = 0; start < faces.size(); start += batch) {
      couple(faces.subList(start, Math.min(faces.size(), start + batch)), elements, bases, blocks);
    }
    return new Discretisation(
        model, elements, faces, new BlockPencil(diagonal, mass, links), tables);
  }

  private List<Element> elements(List<Patch> patches) {
    IdentityHashMap<Patch, Arena> stale = new IdentityHashMap<>(stores);
    List<Patch> fresh = new ArrayList<>();
    Map<List<Object>, Patch> kinds = new LinkedHashMap<>();
    for (Patch patch : patches) {
      if (stale.remove(patch) == null) {
        fresh.add(patch);
        stores.put(patch, new Arena());
        kinds.put(List.of(patch.cell(), patch.resolution().order()), patch);
      }
    }
    for (Map.Entry<Patch, Arena> entry : stale.entrySet()) {
      entry.getValue().close();
      stores.remove(entry.getKey());
      known.remove(entry.getKey());
    }
    // Each network is decomposed once, before the patches that share it start.
    List<Patch> samples = new ArrayList<>(kinds.values());
    Parallel.forEach(
        samples.size(), index -> PatchSpaces.of(samples.get(index)).cellBasis(networks));
    int threads = fresh.size() < 2 * Parallel.threads() ? Parallel.threads() : 1;
    Function<Patch, Element> make =
        patch ->
            Element.of(
                patch,
                model,
                gauge(patch),
                networks,
                tables,
                threads,
                Objects.requireNonNull(stores.get(patch)));
    for (Element element : Parallel.map(fresh, make)) {
      known.put(element.patch(), element);
    }
    List<Element> elements = new ArrayList<>();
    for (Patch patch : patches) {
      elements.add(Objects.requireNonNull(known.get(patch)));
    }
    return elements;
  }

  private Gauge gauge(Patch patch) {
    return model.material(patch.material()).isComplex()
        ? GaugeFit.of(patch, gauged.material(patch.material()), centers)
        : Gauge.STATED;
  }

  /** Each block gathers its terms in a fixed order, so the sums do not depend on timing. */
  private static void couple(
      List<NitscheFace> faces,
      List<Element> elements,
      List<PatchFunctions> bases,
      Map<List<Integer>, Dense> blocks) {
    try (Arena arena = new Arena()) {
      List<List<NitscheTerms>> parts =
          Parallel.map(faces, face -> face.parts(elements, bases, Fineness.SOLVE, arena));
      Map<List<Integer>, List<NitscheTerms[]>> terms = new LinkedHashMap<>();
      for (int index = 0; index < faces.size(); index++) {
        List<NitscheTerms> sides = parts.get(index);
        for (int pair = 0; pair < sides.size() * sides.size(); pair++) {
          int row = faces.get(index).ends().get(pair / 2).patch();
          int column = faces.get(index).ends().get(pair % 2).patch();
          if (row <= column) {
            terms
                .computeIfAbsent(List.of(row, column), key -> new ArrayList<>())
                .add(new NitscheTerms[] {sides.get(pair / 2), sides.get(pair % 2)});
          }
        }
      }
      List<Map.Entry<List<Integer>, List<NitscheTerms[]>>> work = new ArrayList<>(terms.entrySet());
      Parallel.forEach(
          work.size(),
          index -> {
            for (NitscheTerms[] term : work.get(index).getValue()) {
              term[0].addTo(Objects.requireNonNull(blocks.get(work.get(index).getKey())), term[1]);
            }
          });
    }
  }

  @Override
  public void close() {
    for (Arena store : stores.values()) {
      store.close();
    }
    stores.clear();
    known.clear();
    tables.close();
  }
}
