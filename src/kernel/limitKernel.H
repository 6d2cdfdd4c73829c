// SPDX-License-Identifier: GPL-3.0-or-later
//
// Scales each component's gradient so that its extrapolations to the faces stay
// within the range of the neighbours' values. For scalars and vectors.

#pragma once

#include "nodeRanges.H"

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

//- The bounds of a cell are those of the samples round its nodes.
struct nodeBounds
{
    nodeRanges ranges;

    //- False if a face neighbour may be no sample, as a hole is not
    bool hasAllNeighbours;

    const vector* cellCentres;

    //- Unless it is null, this is called before a cell is clipped whose faces
    //  may lie beyond all its samples. It is given the cell, its gradient and
    //  its extrapolations, and may shorten those. They are the lowest of each
    //  component, and then the highest.
    std::function<void(label, const scalar* gradient, scalar* extents)> trim;
};

//- What limiting needs beside a field's arrays
struct limits
{
    limiterFunction function;

    //- By slot: the value that bounds the cell, and the vector to extrapolate
    //  along
    const scalar* boundaryValues;
    const vector* toChecks;

    //- Null if the bounds of a cell are those of its face neighbours
    const nodeBounds* byNodes;
};

//- Limit the gradients of some face rows. toFaces has the vector to the face
//  centre for each direct sample. With coefficients, on the same layout, the
//  gradients are gathered in the same pass; without, they are in the arrays.
void limitRows(
    const rowCoefficients& toFaces,
    const rowCoefficients* coefficients,
    const fieldArrays& arrays,
    const limits& wanted,
    kernelKind kind = defaultKernel());

} // namespace Foam::taylorGauss
