// SPDX-License-Identifier: GPL-3.0-or-later
//
// This folder as one translation unit: see Make/files.

#include "caseSubject.C"
#include "compareGradSchemes.C"
#include "comparison.C"
#include "comparisonReport.C"
#include "comparisonSettings.C"
#include "errorStatistics.C"
#include "knownSubjects.C"
#include "schemeTrial.C"
