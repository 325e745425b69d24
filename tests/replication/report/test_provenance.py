"""The commit that a build records."""

import shutil
import subprocess

import pytest

from replication.report import provenance

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="there is no git on the PATH")


def repository(folder):
    """Commit all in the folder, and return that commit."""
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--allow-empty", "-m."]):
        subprocess.run([*git, *arguments], check=True, capture_output=True)
    return subprocess.check_output([*git, "rev-parse", "HEAD"], text=True).strip()


@pytest.fixture
def project(tmp_path, monkeypatch):
    folder = tmp_path / "thèse"
    folder.mkdir()
    (folder / "Snakefile").write_text("")
    monkeypatch.chdir(folder)
    return folder


def test_a_checkout_records_its_commit_and_its_changes(project):
    head = repository(project)
    assert provenance.commit() == head
    (project / "Snakefile").write_text("# edited")
    assert provenance.commit() == f"{head} with uncommitted changes"


def test_a_copy_inside_another_repository_does_not_take_its_commit(project):
    repository(project.parent)
    assert provenance.commit().startswith("unknown")


def test_without_git_the_commit_is_unknown(project, monkeypatch):
    repository(project)
    monkeypatch.setenv("PATH", "")
    assert provenance.commit().startswith("unknown")
