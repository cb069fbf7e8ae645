# The project's own tools, so that a commit is checked with the versions that CI uses.
repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff and mypy
        entry: scripts/lint
        language: script
        types: [python]
        pass_filenames: false
