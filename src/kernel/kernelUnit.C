// SPDX-License-Identifier: GPL-3.0-or-later
//
// This folder as one translation unit: see Make/files.

#include "gatherAvx2.C"
#include "gatherKernel.C"
#include "kernelKind.C"
#include "rowLayout.C"
