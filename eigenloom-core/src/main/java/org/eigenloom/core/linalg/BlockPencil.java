package org.eigenloom.core.linalg;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Blas.Op;

/** A Hermitian stiffness matrix of dense blocks, few of them nonzero, and a block-diagonal mass. */
public final class BlockPencil {

  /** The stiffness block of a row before a column; its adjoint lies opposite. */
  public record Link(int row, int column, Dense block) {
    /** Returns the same link with another block. */
    public Link with(Dense other) {
      return new Link(row, column, other);
    }
  }

  private final List<Dense> stiffness;
  private final List<Dense> mass;
  private final List<Link> links;
  private final List<List<Link>> touching = new ArrayList<>();
  private final int[] offsets;

  /** Wraps the diagonal blocks and at most one link for each pair of them. */
  public BlockPencil(List<Dense> stiffness, List<Dense> mass, List<Link> links) {
    this.stiffness = stiffness;
    this.mass = mass;
    this.links = links;
    offsets = new int[stiffness.size() + 1];
    for (int block = 0; block < blocks(); block++) {
      offsets[block + 1] = offsets[block] + stiffness.get(block).rows();
      touching.add(new ArrayList<>());
    }
    for (Link link : links) {
      touching.get(link.row()).add(link);
      touching.get(link.column()).add(link);
    }
  }

  /** Returns the number of diagonal blocks. */
  public int blocks() {
    return stiffness.size();
  }

  /** Returns the order of the matrices. */
  public int size() {
    return offsets[blocks()];
  }

  /** Returns the order of one diagonal block. */
  public int size(int block) {
    return offsets[block + 1] - offsets[block];
  }

  /** Returns whether the stiffness is complex. */
  public boolean isComplex() {
    return stiffness.get(0).isComplex();
  }

  /** Returns the view of the rows of some vectors that belong to one block. */
  public Dense rows(Dense vectors, int block) {
    return vectors.rowBlock(offsets[block], size(block));
  }

  /** Returns a diagonal block of the stiffness. */
  public Dense stiffness(int block) {
    return stiffness.get(block);
  }

  /** Returns a diagonal block of the mass. */
  public Dense mass(int block) {
    return mass.get(block);
  }

  /** Returns the blocks off the diagonal. */
  public List<Link> links() {
    return links;
  }

  /** Returns the view of the pencil on the first so many functions of each block. */
  public BlockPencil leading(int[] sizes) {
    List<Dense> stiff = new ArrayList<>();
    List<Dense> heavy = new ArrayList<>();
    List<Link> joined = new ArrayList<>();
    for (int block = 0; block < blocks(); block++) {
      stiff.add(stiffness.get(block).block(0, 0, sizes[block], sizes[block]));
      heavy.add(mass.get(block).block(0, 0, sizes[block], sizes[block]));
    }
    for (Link link : links) {
      joined.add(link.with(link.block().block(0, 0, sizes[link.row()], sizes[link.column()])));
    }
    return new BlockPencil(stiff, heavy, joined);
  }

  /** Returns the stiffness times some vectors. */
  public Dense stiffnessTimes(Dense vectors, Arena arena) {
    Dense image = Dense.blank(size(), vectors.columns(), isComplex(), arena);
    Parallel.forEach(
        blocks(),
        block -> {
          Dense target = rows(image, block);
          target.gemm(1, stiffness.get(block), rows(vectors, block), 0);
          for (Link link : touching.get(block)) {
            boolean upper = link.row() == block;
            target.gemm(
                1,
                link.block(),
                upper ? Op.N : Op.T,
                rows(vectors, upper ? link.column() : link.row()),
                Op.N,
                1);
          }
        });
    return image;
  }

  /** Returns the mass times some vectors. */
  public Dense massTimes(Dense vectors, Arena arena) {
    Dense image = Dense.blank(size(), vectors.columns(), isComplex(), arena);
    Parallel.forEach(
        blocks(), block -> rows(image, block).gemm(1, mass.get(block), rows(vectors, block), 0));
    return image;
  }

  /** Returns the whole stiffness and mass as dense matrices. */
  public List<Dense> expand(Arena arena) {
    Dense stiff = Dense.zeros(size(), size(), isComplex(), arena);
    Dense heavy = Dense.zeros(size(), size(), false, arena);
    for (int block = 0; block < blocks(); block++) {
      view(stiff, block, block).copyFrom(stiffness.get(block));
      view(heavy, block, block).copyFrom(mass.get(block));
    }
    for (Link link : links) {
      view(stiff, link.row(), link.column()).copyFrom(link.block());
      view(stiff, link.column(), link.row()).copyFrom(link.block().adjoint(arena));
    }
    return List.of(stiff, heavy);
  }

  private Dense view(Dense whole, int row, int column) {
    return whole.block(offsets[row], offsets[column], size(row), size(column));
  }

  /** Returns stiffness - shift mass times some vectors. */
  public Dense shiftedTimes(double shift, Dense vectors, Arena arena) {
    Dense image = stiffnessTimes(vectors, arena);
    image.add(-shift, massTimes(vectors, arena));
    return image;
  }
}
