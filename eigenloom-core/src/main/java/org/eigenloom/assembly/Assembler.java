package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.analysis.symmetry.SymmetryClass;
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
  private final KeptParts<Dense> keptBlocks = new KeptParts<>();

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
  public Discretisation assemble(List<Patch> patches, List<PatchInterface> interfaces) {
    return assemble(patches, interfaces, Symmetry.NONE).get(0);
  }

  /** Returns those of each class of a symmetry, on patches that cover its fundamental domain. */
  public List<Discretisation> assemble(
      List<Patch> patches, List<PatchInterface> interfaces, Symmetry symmetry) {
    tables.trim();
    List<List<NitscheFace>> faces = new ArrayList<>();
    for (SymmetryClass modes : symmetry.classes()) {
      faces.add(NitscheFace.of(patches, interfaces, modes, symmetry.turns() > 1));
    }
    return join(elements(patches), faces);
  }

  /**
   * Returns the matrices with the trace constants of another problem on like patches, which makes
   * them linear in the coefficients.
   */
  public Discretisation assembleLike(Discretisation other, List<Patch> patches) {
    List<Element> elements = new ArrayList<>();
    for (Element own : elements(patches)) {
      double constant = other.elements().get(elements.size()).traceConstant();
      elements.add(
          new Element(
              own.space(), own.operator(), own.basis(), own.stiffness(), own.mass(), constant));
    }
    return join(elements, List.of(other.faces())).get(0);
  }

  /** Joins elements by each of some lists of faces. What these have in common is made once. */
  private List<Discretisation> join(List<Element> elements, List<List<NitscheFace>> classes) {
    List<PatchFunctions> bases = new ArrayList<>();
    List<Dense> mass = new ArrayList<>();
    for (Element element : elements) {
      bases.add(element.basis().functions(tables));
      mass.add(element.mass());
    }
    int count = elements.size();
    List<NitscheFace> faces = new ArrayList<>();
    List<List<Integer>> touching = new ArrayList<>();
    for (List<NitscheFace> own : classes) {
      int start = touching.size();
      while (touching.size() < start + count) {
        touching.add(new ArrayList<>());
      }
      for (NitscheFace face : own) {
        touching.get(start + face.first()).add(faces.size());
        if (face.last() != face.first()) {
          touching.get(start + face.last()).add(faces.size());
        }
        faces.add(face);
      }
    }
    List<Object> keys = new ArrayList<>();
    for (NitscheFace face : faces) {
      keys.add(face.key(elements));
    }
    List<List<NitscheTerms>> terms =
        keptFaces.of(
            keys, (index, store) -> faces.get(index).parts(elements, bases, Fineness.SOLVE, store));
    List<Dense> diagonal = diagonal(elements, touching, faces, terms);
    List<Discretisation> systems = new ArrayList<>();
    int next = 0;
    for (List<NitscheFace> own : classes) {
      List<BlockPencil.Link> links = new ArrayList<>();
      for (NitscheFace face : own) {
        List<NitscheTerms> sides = terms.get(next++);
        if (face.first() != face.last()) {
          links.add(
              new BlockPencil.Link(
                  face.first(), face.last(), sides.get(0).trace(), sides.get(1).trace()));
        }
      }
      List<Dense> blocks = diagonal.subList(systems.size() * count, (systems.size() + 1) * count);
      systems.add(
          new Discretisation(model, elements, own, new BlockPencil(blocks, mass, links), tables));
    }
    return systems;
  }

  /** Returns the diagonal blocks of all classes in turn, given the faces that touch each. */
  private List<Dense> diagonal(
      List<Element> elements,
      List<List<Integer>> touching,
      List<NitscheFace> faces,
      List<List<NitscheTerms>> terms) {
    List<Object> keys = new ArrayList<>();
    for (List<Integer> own : touching) {
      List<Object> key = new ArrayList<>();
      key.add(KeptParts.identity(elements.get(keys.size() % elements.size())));
      for (int face : own) {
        key.add(KeptParts.identity(terms.get(face)));
      }
      keys.add(key);
    }
    return keptBlocks.of(
        keys,
        (index, store) -> {
          int patch = index % elements.size();
          boolean complex = model.isComplex();
          for (int face : touching.get(index)) {
            complex |= terms.get(face).get(0).trace().isComplex();
          }
          Dense block = elements.get(patch).stiffness().copy(complex, store);
          for (int face : touching.get(index)) {
            faces.get(face).addOwnTerms(block, patch, terms.get(face));
          }
          block.mirror();
          return block;
        });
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
    keptBlocks.close();
    tables.close();
  }
}
