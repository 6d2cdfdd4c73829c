// SPDX-License-Identifier: GPL-3.0-or-later
//
// Says where the sample across a boundary face sits, for one placement.

#pragma once

#include "farFeet.H"
#include "placement.H"

namespace Foam::taylorGauss
{

struct boundaryLocator
{
    const meshGeometry& geometry;
    const placement& placed;

    //- The faces whose values their own cells take at the face centre, whatever
    //  the placement says. May be null.
    const farFeet* centred = nullptr;

    //- The sample in a slot of the row's own cell
    void appendOwnFace(label slot, rowSamples& row) const;

    //- The value on a face that is neither coupled, symmetry nor wedge. The
    //  owner is the face's cell among the row's samples, or -1 for its own.
    void appendFace(
        const boundaryFace& face,
        label patchi,
        label slot,
        label owner,
        const vector& toOwner,
        rowSamples& row) const;
};

} // namespace Foam::taylorGauss
