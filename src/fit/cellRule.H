// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a cell's gradient was found.

#pragma once

namespace Foam::taylorGauss
{

//- The fallbacks are in the order in which they are tried
enum class cellRule : unsigned char
{
    usual,        //!< The scheme's own formula
    widened,      //!< Over its point stencil, as "exclude" leaves too few faces
    linearFit,    //!< In place of a quadratic
    leastSquares, //!< With the weights of LS(1)
    excludedFaces,  //!< With excluded values, for the directions still open
    fewerDirections //!< In those directions that its samples determine
};

constexpr int nCellRules = int(cellRule::fewerDirections) + 1;

} // namespace Foam::taylorGauss
