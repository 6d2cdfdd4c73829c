// SPDX-License-Identifier: GPL-3.0-or-later
//
// Measures how much a scheme amplifies noise in the cells' values.

#pragma once

#include "errorStatistics.H"
#include "volFields.H"

#include <optional>
#include <vector>

namespace Foam::taylorGauss
{

//- A cell's figure is the root mean square of its gradient over some random
//  fields, divided by that of Gauss linear. Limiters and stock schemes have no
//  coefficients to read it from. Both functions are collective.
class noiseProbe
{
    std::vector<std::uint64_t> seeds_;
    tmp<volScalarField> field_;
    std::optional<scalarField> gaussResponse_;

    std::optional<scalarField> responseOf(const string& scheme);

public:
    explicit noiseProbe(const fvMesh& mesh);

    //- A scheme's figures, which count no cells if it cannot run
    errorStatistics amplificationBy(const string& scheme);
};

} // namespace Foam::taylorGauss
