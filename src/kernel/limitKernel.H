// SPDX-License-Identifier: GPL-3.0-or-later
//
// Scales each component's gradient so that its extrapolations to the faces stay
// within the range of the neighbours' values. For scalars and vectors.

#pragma once

#include "gatherKernel.H"

#include <functional>

namespace Foam::taylorGauss
{

//- The factor on the gradient, from the ratio r of the room to the
//  extrapolation
struct limiterFunction
{
    enum : char
    {
        minmod,          //!< r
        Venkatakrishnan, //!< (r^2 + 2 r)/(r^2 + r + 2)
        cubic            //!< The cubic with slope 1 at 0 that levels out at 1
    } shape;

    //- The ratio from which on the factor is 1
    scalar fullRatio;

    //- Each bound moves out by this part of the range between them
    scalar widening;
};

//- The cells that the bounds of their face neighbours would clip
struct clippedCells
{
    enum state : char
    {
        free,
        clipped,

        //- And some face may lie beyond the reach of the cell's samples
        overreaching
    };

    std::vector<state> states;

    //- For those cells, each component's lowest extrapolation, then the highest
    largeArray<scalar> extents;

    clippedCells(const label nCells, const label nComponents)
        : states(nCells, free),
          extents(std::size_t(nCells) * 2 * nComponents)
    {
    }
};

//- What limiting needs beside a field's arrays
struct faceLimits
{
    limiterFunction function;

    //- By slot: the value that bounds the cell, and the vector to extrapolate
    //  along
    const scalar* bounds;
    const vector* toChecks;

    //- If not null, cells are noted here for limitByPoints, and not limited
    clippedCells* deferred;

    //- Only for that
    const vector* cellCentres = nullptr;
};

//- Limit the gradients of some face rows. toFaces has the vector to the face
//  centre for each direct sample. With coefficients, on the same layout, the
//  gradients are gathered in the same pass; without, they are in the arrays.
void limitByFaces(
    const rowCoefficients& toFaces,
    const rowCoefficients* coefficients,
    const fieldArrays& arrays,
    const faceLimits& limits,
    kernelKind kind = defaultKernel());

//- May narrow the extents of an overreaching row before it is clipped. It is
//  given the cell's gradient, and the extents as in clippedCells.
using extentTrimmer = std::function<void(
    const rowView&, const scalar* gradient, scalar* extents)>;

//- Limit the clipped cells by the range of their rows in the field, and in each
//  further image of it. All the arrays have the same gradient.
void limitByPoints(
    const rowLayout& layout,
    const std::vector<fieldArrays>& images,
    const limiterFunction& function,
    const clippedCells& clipped,
    const extentTrimmer& trim,
    kernelKind kind = defaultKernel());

} // namespace Foam::taylorGauss
