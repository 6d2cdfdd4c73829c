# SPDX-License-Identifier: GPL-3.0-or-later
"""Setting up, running and judging OpenFOAM cases, for the tutorials and the tests."""
