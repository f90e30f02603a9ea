"""Reading job files: TOML with units and arithmetic, checked key by key."""
