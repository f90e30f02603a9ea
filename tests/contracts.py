"""A contract for import-linter, whose own cannot say "either of these, but not both"."""

from importlinter import Contract, ContractCheck, fields, output


class NotBoth(Contract):
    """No module `within` a package imports from all the `packages`, but those named `excepted`."""

    within = fields.StringField()
    packages = fields.ListField(fields.StringField())
    excepted = fields.StringField()

    def check(self, graph, verbose):
        def sees_all(module):
            imported = graph.find_modules_directly_imported_by(module)
            return all(any(name.startswith(p) for name in imported) for p in self.packages)

        modules = (m for m in graph.find_descendants(self.within) if sees_all(m))
        found = sorted(m for m in modules if m.rpartition(".")[2] != self.excepted)
        return ContractCheck(kept=not found, metadata={"modules": found})

    def render_broken_contract(self, check):
        for module in check.metadata["modules"]:
            output.print_error(f"{module} imports both {' and '.join(self.packages)}")
