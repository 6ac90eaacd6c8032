package org.eigenloom.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;

/**
 * The units of a problem. Coordinates are numbers of the unit of length, and potentials and
 * eigenvalues of the unit of energy. Beyond converting tables, the units only fix the values of
 * physical constants, which are those of CODATA 2022.
 */
public record Units(Unit length, Unit energy) {

  private static final double BOHR = 5.29177210544e-11;
  private static final double HARTREE = 4.3597447222060e-18;
  private static final double CHARGE = 1.602176634e-19;
  private static final double PLANCK = 6.62607015e-34;
  private static final double LIGHT = 299792458;
  private static final double BOLTZMANN = 1.380649e-23;
  private static final double AVOGADRO = 6.02214076e23;
  private static final double ELECTRON_IN_DALTONS = 5.485799090441e-4;

  private static final Map<String, Unit> LENGTHS = lengths();
  private static final Map<String, Unit> ENERGIES = energies();

  /** Atomic units without names, which hold when there is no [units] table. */
  static final Units NONE = new Units(new Unit("", BOHR), new Unit("", HARTREE));

  /** The same with their names, which a mass implies. */
  static final Units ATOMIC = new Units(new Unit("bohr", BOHR), new Unit("hartree", HARTREE));

  /** A unit with its symbol, which is empty if none was stated, and its size in SI units. */
  public record Unit(String symbol, double size) {}

  /** Returns whether both units were stated. */
  boolean isComplete() {
    return !length.symbol().isEmpty() && !energy.symbol().isEmpty();
  }

  boolean isStated() {
    return !length.symbol().isEmpty() || !energy.symbol().isEmpty();
  }

  /** Returns the stated unit that a name contradicts, by being another unit of its kind. */
  Optional<Unit> contradicting(String name) {
    List<Unit> meant = named(name);
    if (meant.contains(length) || meant.contains(energy)) {
      return Optional.empty();
    }
    return meant.stream().map(this::ofKind).filter(unit -> !unit.symbol().isEmpty()).findFirst();
  }

  /** Returns the length of these units for a length, and the energy for an energy. */
  Unit ofKind(Unit unit) {
    return isLength(unit) ? length : energy;
  }

  static boolean isLength(Unit unit) {
    return LENGTHS.containsValue(unit);
  }

  /** Returns these units with another one in the place of its kind. */
  Units with(Unit unit) {
    return isLength(unit) ? new Units(unit, energy) : new Units(length, unit);
  }

  /** Returns the lengths and then the energies that a name could mean. */
  static List<Unit> named(String name) {
    return Stream.of(LENGTHS, ENERGIES).flatMap(units -> alike(name, units).stream()).toList();
  }

  /** Reads a length or an energy. For a name that is both, as "au" is, the caller says which. */
  static Unit read(ProblemEntry entry, boolean preferLength) {
    Map<String, Unit> units = new LinkedHashMap<>(preferLength ? ENERGIES : LENGTHS);
    units.putAll(preferLength ? LENGTHS : ENERGIES);
    return unit(entry, units);
  }

  /** Returns hbar^2 / 2 over the electron's mass. */
  double kinetic() {
    return 0.5 * coulomb() * (BOHR / length.size());
  }

  /** Returns the physical constants that formulas may use. */
  Map<String, Double> constants() {
    Map<String, Double> constants = new LinkedHashMap<>();
    if (isComplete()) {
      constants.put("coulomb", coulomb());
      constants.put("tesla", 2 * Math.PI * CHARGE / PLANCK * length.size() * length.size());
      constants.put("dalton", 1 / ELECTRON_IN_DALTONS);
    }
    return constants;
  }

  private double coulomb() {
    return (HARTREE / energy.size()) * (BOHR / length.size());
  }

  static Units read(ProblemSection units) {
    return new Units(
        units.has("length") ? unit(units.get("length"), LENGTHS) : NONE.length,
        units.has("energy") ? unit(units.get("energy"), ENERGIES) : NONE.energy);
  }

  private static Map<String, Unit> lengths() {
    Map<String, Unit> units = new LinkedHashMap<>();
    add(units, 1, "m", "metre", "meter");
    add(units, 1e-2, "cm", "centimetre", "centimeter");
    add(units, 1e-3, "mm", "millimetre", "millimeter");
    add(units, 1e-6, "um", "µm", "micrometre", "micrometer", "micron");
    add(units, 1e-9, "nm", "nanometre", "nanometer");
    add(units, 1e-10, "angstrom", "Å", "ångström", "A", "ang");
    add(units, BOHR, "bohr", "a0", "au", "a.u.");
    add(units, 1e-12, "pm", "picometre", "picometer");
    add(units, 1e-15, "fm", "femtometre", "femtometer", "fermi");
    return units;
  }

  private static Map<String, Unit> energies() {
    Map<String, Unit> units = new LinkedHashMap<>();
    add(units, 1, "J", "joule");
    add(units, CHARGE, "eV", "electronvolt");
    add(units, 1e-3 * CHARGE, "meV", "millielectronvolt");
    add(units, 1e-6 * CHARGE, "ueV", "µeV");
    add(units, 1e-9 * CHARGE, "neV");
    add(units, 1e3 * CHARGE, "keV");
    add(units, 1e6 * CHARGE, "MeV", "megaelectronvolt");
    add(units, 1e9 * CHARGE, "GeV");
    add(units, HARTREE, "hartree", "Ha", "Eh", "au", "a.u.");
    add(units, HARTREE / 2, "rydberg", "Ry");
    add(units, 100 * PLANCK * LIGHT, "cm-1", "cm^-1", "cm⁻¹", "1/cm", "wavenumber");
    add(units, BOLTZMANN, "K", "kelvin");
    add(units, PLANCK, "Hz", "hertz");
    add(units, 1e3 * PLANCK, "kHz");
    add(units, 1e6 * PLANCK, "MHz");
    add(units, 1e9 * PLANCK, "GHz");
    add(units, 1e12 * PLANCK, "THz");
    add(units, 1e3 / AVOGADRO, "kJ/mol");
    add(units, 4184 / AVOGADRO, "kcal/mol");
    return units;
  }

  private static void add(Map<String, Unit> units, double size, String... names) {
    for (String name : names) {
      units.put(name, new Unit(names[0], size));
    }
  }

  private static Unit unit(ProblemEntry entry, Map<String, Unit> units) {
    String name = Typography.plain(entry.text()).strip();
    List<Unit> alike = alike(name, units);
    if (alike.size() > 1) {
      String both = alike.get(0).symbol() + " or " + alike.get(1).symbol();
      throw entry.fault(Words.quote(name) + " could be " + both + ". Write one of those exactly.");
    }
    if (alike.isEmpty()) {
      List<String> symbols = units.values().stream().map(Unit::symbol).distinct().toList();
      throw entry.fault("Unknown unit " + Words.quote(name) + ". " + Spelling.hint(name, symbols));
    }
    return alike.get(0);
  }

  private static List<Unit> alike(String name, Map<String, Unit> units) {
    Unit exact = units.get(name);
    return exact != null
        ? List.of(exact)
        : units.entrySet().stream()
            .filter(unit -> isSpelling(name, unit.getKey()))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
  }

  /** Words may be in the plural, but symbols may not: "ms" is no length. */
  private static boolean isSpelling(String written, String name) {
    return written.equalsIgnoreCase(name)
        || (name.length() > 3 && written.equalsIgnoreCase(name + "s"));
  }
}
