# Conda supplies only Python; the packages come from the lock. CI does not solve this file.
name: tsbreaks
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.lock
