# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials whose answers are known, in tutorials/verification."""
