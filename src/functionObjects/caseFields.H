// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds a field of the case, in memory or on disk.

#pragma once

#include "fieldHelpers.H"

#include <optional>
#include <variant>

namespace Foam::taylorGauss
{

using anyField = std::variant<
    tmp<volField<scalar>>,
    tmp<volField<vector>>,
    tmp<volField<sphericalTensor>>,
    tmp<volField<symmTensor>>,
    tmp<volField<tensor>>>;

//- The solver's own field, or a copy from disk. It refuses if there is none,
//  but under postProcess only warns of one that other times have. Collective.
std::optional<anyField> findCaseField(const fvMesh& mesh, const string& name);

} // namespace Foam::taylorGauss
