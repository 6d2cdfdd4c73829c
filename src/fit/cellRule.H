// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a cell's gradient was found.

#pragma once

namespace Foam::taylorGauss
{

//- The fallbacks are in the order in which they are tried
enum class cellRule : unsigned char
{
    usual,          //!< The scheme's own formula
    linearFit,      //!< In place of a quadratic
    excludedFaces,  //!< With the values that the entry excludes
    leastSquares,   //!< With the weights of LS(1)
    fewerDirections //!< In those directions that its samples determine
};

constexpr int nCellRules = int(cellRule::fewerDirections) + 1;

} // namespace Foam::taylorGauss
