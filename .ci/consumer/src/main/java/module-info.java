module consumer {
  requires org.eigenloom;
}
