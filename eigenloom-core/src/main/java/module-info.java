/** Eigenvalues and eigenfunctions of elliptic operators. Only the API is exported. */
module org.eigenloom {
  requires jdk.management;
  requires org.apache.commons.numbers.complex;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires org.bytedeco.javacpp;
  requires org.bytedeco.openblas;
  requires org.jspecify;
  requires org.locationtech.jts;

  exports org.eigenloom;
}
