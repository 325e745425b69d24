# The whole environment, the project included. In this folder: conda env create
# Conda supplies Python and pip, and pip the rest from the lock.
name: tsbreaks
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.11
  - pip>=26.2
  - pip:
      # The lock's hashes are still checked. The project is a folder, and has none.
      - --no-require-hashes
      - -r requirements.lock
      - -e .
