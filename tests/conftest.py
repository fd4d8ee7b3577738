import gc

from tools.chromium import ADVICE


def pytest_collection_finish():
    """Or the garbage collector would go through twenty thousand tests and the catalogue again and again."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 50)


def pytest_terminal_summary(terminalreporter):
    skipped = [r for r in terminalreporter.stats.get("skipped", []) if ADVICE in str(r.longrepr)]
    if skipped:
        terminalreporter.write_line(f"Skipped the browser tests ({len(skipped)}). {ADVICE}", yellow=True)
