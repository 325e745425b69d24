"""./run and the locks. Nothing is installed: a stand-in for Python notes what it is asked to do."""

import platform
import re
import runpy
import shutil
import subprocess
import sys
import tomllib
from importlib import util

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from replication.core.settings import ROOT

LOCKS = {"requirements.lock": ["workflow", "test"], "requirements-dev.lock": ["dev"]}
STAND_IN = """#!/bin/sh
case "$*" in
  *check_python.py) echo "{obstacle}"; test -z "{obstacle}" ;;
  "-m venv"*) rm -rf "$4"; mkdir -p "$4/bin" "$4/lib/python3/site-packages"; cp "$0" "$4/bin/python"
              echo "$4" >"$4/lib/python3/site-packages/_tsbreaks.pth" ;;
  *) for last; do :; done; echo "{name} installs $(basename "$last")"; test -z "$BREAK_PIP" ;;
esac
"""


@pytest.fixture
def run(tmp_path):
    """Runs a copy of ./run, where the only Pythons are the given ones, each with its obstacle."""
    project, tools = tmp_path / "My Papers" / "thèse", tmp_path / "tools"
    project.mkdir(parents=True)
    tools.mkdir()
    for name in ("run", *LOCKS):
        shutil.copy(ROOT / name, project)
    for name in ("bash", "basename", "cat", "cksum", "cp", "dirname", "mkdir", "rm", "true"):
        (tools / name).symlink_to(shutil.which(name))

    def run(*arguments, pythons, **environment):
        for name, obstacle in pythons.items():
            (tools / name).write_text(STAND_IN.format(name=name, obstacle=obstacle))
            (tools / name).chmod(0o755)
        command, environment = [project / "run", *arguments], {"PATH": str(tools), **environment}
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
        return done.returncode, done.stderr

    run.project = project
    return run


def test_it_prefers_a_python_that_has_every_wheel_and_installs_once(run):
    pythons = {"python3": "", "python3.14": "", "python3.12": "", "python3.11": "it has no venv"}
    code, said = run("true", pythons=pythons)
    assert code == 0
    assert re.findall(".* installs .*", said) == [
        "python3.12 installs requirements.lock",
        "python3.12 installs thèse",
    ]
    assert run("true", pythons=pythons) == (0, "")


def test_no_accent_is_left_where_python_reads_it_on_starting(run):
    run("true", pythons={"python3": ""})
    (file,) = run.project.rglob("*.pth")
    assert (file.parent / file.read_text("ascii").strip()).resolve() == run.project / "src"


def test_it_says_at_once_why_no_python_will_do(run):
    code, said = run("true", pythons={"python3": "it is version 3.9"})
    assert code == 1
    assert "python3: it is version 3.9" in said
    assert not (run.project / ".venv").exists()


def test_the_large_packages_come_only_on_request(run):
    run("true", pythons={"python3": ""})
    _, said = run("--dev", "true", pythons={})
    assert re.findall("installs (.*)", said) == ["requirements-dev.lock"]
    assert run("--dev", "true", pythons={}) == (0, "")


def test_a_failed_install_starts_again(run):
    assert run("true", pythons={"python3": ""}, BREAK_PIP="1")[0] == 1
    assert "installs requirements.lock" in run("true", pythons={})[1]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, ""),
        ({"version": (3, 14)}, ""),
        ({"version": (3, 14), "compiler": False}, "needs a C compiler"),
        ({"version": (3, 13), "compiler": False}, ""),
        ({"version": (3, 10)}, "version 3.10"),
        ({"version": (3, 15)}, "version 3.15"),
        ({"system": "Darwin", "machine": "arm64", "libc": ("", "")}, ""),
        ({"system": "Darwin", "machine": "x86_64", "libc": ("", "")}, "no wheels"),
        ({"libc": ("glibc", "2.17")}, "no wheels"),
        ({"libc": ("musl", "1.2")}, "no wheels"),
        ({"ensurepip": None}, "python3-venv"),
    ],
    ids=str,
)
def test_what_stands_in_the_way_is_named(monkeypatch, changes, words):
    usual = {"version": (3, 12), "system": "Linux", "machine": "x86_64", "libc": ("glibc", "2.36")}
    found = usual | {"compiler": True, "ensurepip": True} | changes
    with monkeypatch.context() as patch:
        patch.setattr(util, "find_spec", lambda _: found["ensurepip"])
        obstacle = runpy.run_path(str(ROOT / ".ci/check_python.py"))["obstacle"]
        obstacle.__globals__["can_compile"] = lambda: found["compiler"]
        patch.setattr(sys, "version_info", found["version"])
        patch.setattr(platform, "platform", lambda: "this system")
        for function, name in (("system", "system"), ("machine", "machine"), ("libc_ver", "libc")):
            patch.setattr(platform, function, lambda name=name: found[name])
        said = obstacle()
    assert words in said
    assert bool(words) == bool(said)


def pins(lock):
    lines = re.findall(r"^(\w.*) \\$", (ROOT / lock).read_text("utf-8"), re.MULTILINE)
    return [Requirement(line) for line in lines]


@pytest.mark.parametrize("lock", LOCKS)
def test_a_lock_meets_the_projects_needs_and_names_no_host(lock):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [line for extra in LOCKS[lock] for line in project["optional-dependencies"][extra]]
    locked = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins(lock)}
    for needed in map(Requirement, project["dependencies"] + extras):
        assert (
            needed.name == "tsbreaks" or locked[canonicalize_name(needed.name)] in needed.specifier
        )
    assert "://" not in (ROOT / lock).read_text("utf-8")


def test_the_second_lock_changes_no_version_of_the_first():
    first, second = ({(pin.name, pin.specifier) for pin in pins(lock)} for lock in LOCKS)
    assert {name for name, _ in second - first}.isdisjoint(name for name, _ in first)
