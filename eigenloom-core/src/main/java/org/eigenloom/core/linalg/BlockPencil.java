package org.eigenloom.core.linalg;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Blas.Op;

/**
 * A Hermitian stiffness matrix of dense diagonal blocks that are coupled through traces, and a
 * block-diagonal mass.
 */
public final class BlockPencil {
  /**
   * Two blocks that meet. The stiffness between them is -left' right, and its adjoint lies
   * opposite.
   *
   * @param left the trace of the row's functions, with a column for each
   * @param right that of the column's functions, with as many rows
   */
  public record Link(int row, int column, Dense left, Dense right) {
    /** Returns the number of trace unknowns. */
    public int rank() {
      return left.rows();
    }

    /** Returns the trace of one of the two blocks. */
    public Dense trace(int block) {
      return block == row ? left : right;
    }

    /** Returns the block across from one of the two. */
    public int opposite(int block) {
      return block == row ? column : row;
    }
  }

  private final List<Dense> stiffness;
  private final List<Dense> mass;
  private final List<Link> links;
  private final List<List<Link>> touching = new ArrayList<>();
  private final int[] offsets;
  private final boolean complex;

  /** Wraps the diagonal blocks, and links that each join two different ones. */
  public BlockPencil(List<Dense> stiffness, List<Dense> mass, List<Link> links) {
    this.stiffness = stiffness;
    this.mass = mass;
    this.links = links;
    offsets = new int[stiffness.size() + 1];
    boolean any = false;
    for (int block = 0; block < blocks(); block++) {
      any |= stiffness.get(block).isComplex();
      offsets[block + 1] = offsets[block] + stiffness.get(block).rows();
      touching.add(new ArrayList<>());
    }
    complex = any;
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
    return complex;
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

  /** Returns the couplings between the blocks. */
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
      Dense left = link.left().columnBlock(0, sizes[link.row()]);
      Dense right = link.right().columnBlock(0, sizes[link.column()]);
      joined.add(new Link(link.row(), link.column(), left, right));
    }
    return new BlockPencil(stiff, heavy, joined);
  }

  /**
   * Returns a copy of the pencil on some functions of each block. A block without any is left out.
   */
  public BlockPencil restricted(int[][] functions, Arena arena) {
    List<Dense> stiff = new ArrayList<>();
    List<Dense> heavy = new ArrayList<>();
    List<Link> joined = new ArrayList<>();
    int[] numbers = new int[blocks()];
    for (int block = 0; block < blocks(); block++) {
      numbers[block] = stiff.size();
      if (functions[block].length > 0) {
        stiff.add(stiffness.get(block).select(functions[block], functions[block], arena));
        heavy.add(mass.get(block).select(functions[block], functions[block], arena));
      }
    }
    for (Link link : links) {
      if (functions[link.row()].length > 0 && functions[link.column()].length > 0) {
        Dense left = link.left().select(functions[link.row()], arena);
        Dense right = link.right().select(functions[link.column()], arena);
        joined.add(new Link(numbers[link.row()], numbers[link.column()], left, right));
      }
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
          try (Arena scratch = new Arena()) {
            for (Link link : touching.get(block)) {
              int other = link.opposite(block);
              Dense trace = link.trace(other).times(rows(vectors, other), scratch);
              target.gemm(-1, link.trace(block), Op.T, trace, Op.N, 1);
            }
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
      view(stiff, link.row(), link.column()).gemm(-1, link.left(), Op.T, link.right(), Op.N, 1);
      view(stiff, link.column(), link.row()).gemm(-1, link.right(), Op.T, link.left(), Op.N, 1);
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
