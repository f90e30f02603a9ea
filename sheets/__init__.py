"""Which figures go on which sheet: scales, layout, labels, tables and the writers."""
