"""Pages translated into files. Import the writer you need: each loads its own library."""
