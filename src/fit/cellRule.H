// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a cell's gradient was found.

#pragma once

namespace Foam::taylorGauss
{

//- From "widened" on they are fallbacks, in the order in which they are tried
enum class cellRule : unsigned char
{
    usual,       //!< The scheme's own formula
    simplex,     //!< robustTaylorGauss: a tetrahedron or triangle, by its nodes
    distorted,   //!< robustTaylorGauss: a distorted cell, with a wide row
    centredFace, //!< robustTaylorGauss: with a boundary value taken at the face
                 //!< centre
    widened,     //!< Over its point stencil, as "exclude" leaves too few faces
    linearFit,   //!< In place of a quadratic
    leastSquares,   //!< With the weights of LS(1)
    excludedFaces,  //!< With excluded values, for the directions still open
    fewerDirections //!< In those directions that its samples determine
};

constexpr int nCellRules = int(cellRule::fewerDirections) + 1;

} // namespace Foam::taylorGauss
