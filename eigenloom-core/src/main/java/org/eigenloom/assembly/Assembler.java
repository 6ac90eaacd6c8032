package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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

/**
 * Builds the matrices of one problem on changing patches, and keeps the parts that stay the same.
 */
public final class Assembler implements AutoCloseable {
  private final Model model;
  private final NetworkChoice networks;
  private final Model gauged;
  private final List<double[]> centers;
  private final TableCache tables = new TableCache();
  private final KeptParts<Element> keptElements = new KeptParts<>();
  private final KeptParts<List<NitscheTerms>> keptFaces = new KeptParts<>();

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
    List<PatchFunctions> bases = new ArrayList<>();
    List<Dense> mass = new ArrayList<>();
    List<List<Integer>> touching = new ArrayList<>();
    for (Element element : elements) {
      bases.add(element.basis().functions(tables));
      mass.add(element.mass());
      touching.add(new ArrayList<>());
    }
    List<Object> keys = new ArrayList<>();
    for (NitscheFace face : faces) {
      touching.get(face.first()).add(keys.size());
      if (face.last() != face.first()) {
        touching.get(face.last()).add(keys.size());
      }
      keys.add(face.key(elements));
    }
    List<List<NitscheTerms>> terms =
        keptFaces.of(
            keys, (index, store) -> faces.get(index).parts(elements, bases, Fineness.SOLVE, store));
    List<BlockPencil.Link> links = new ArrayList<>();
    for (int index = 0; index < faces.size(); index++) {
      NitscheFace face = faces.get(index);
      List<NitscheTerms> sides = terms.get(index);
      if (face.first() != face.last()) {
        links.add(
            new BlockPencil.Link(
                face.first(), face.last(), sides.get(0).trace(), sides.get(1).trace()));
      }
    }
    IntFunction<Dense> diagonal =
        patch -> {
          Dense block = elements.get(patch).stiffness().copy(model.isComplex(), arena);
          for (int face : touching.get(patch)) {
            faces.get(face).addOwnTerms(block, patch, terms.get(face));
          }
          block.mirror();
          return block;
        };
    BlockPencil pencil = new BlockPencil(Parallel.map(elements.size(), diagonal), mass, links);
    return new Discretisation(model, elements, faces, pencil, tables);
  }

  private List<Element> elements(List<Patch> patches) {
    // Each network is decomposed once, before the patches that share it start.
    Map<List<Object>, Patch> kinds = new LinkedHashMap<>();
    List<Object> keys = new ArrayList<>();
    for (Patch patch : patches) {
      kinds.put(List.of(patch.cell(), patch.resolution().orders()), patch);
      keys.add(KeptParts.identity(patch));
    }
    List<Patch> samples = new ArrayList<>(kinds.values());
    Parallel.forEach(
        samples.size(), index -> PatchSpaces.of(samples.get(index)).cellBasis(networks));
    int threads = patches.size() < 2 * Parallel.threads() ? Parallel.threads() : 1;
    return keptElements.of(
        keys,
        (index, store) -> {
          Patch patch = patches.get(index);
          return Element.of(patch, model, gauge(patch), networks, tables, threads, store);
        });
  }

  private Gauge gauge(Patch patch) {
    return model.material(patch.material()).isComplex()
        ? GaugeFit.of(patch, gauged.material(patch.material()), centers)
        : Gauge.STATED;
  }

  @Override
  public void close() {
    keptElements.close();
    keptFaces.close();
    tables.close();
  }
}
