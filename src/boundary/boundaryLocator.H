// SPDX-License-Identifier: GPL-3.0-or-later
//
// Says where the sample across a face sits, for one field's patch roles.

#pragma once

#include "meshGeometry.H"
#include "placement.H"
#include "rowSamples.H"

namespace Foam::taylorGauss
{

//- A boundary face's geometry. Its share is 0 if it has none to speak of.
boundaryFace
wallFaceOf(const meshGeometry& geometry, label patchi, label patchFacei);

//- Refers to the mesh's arrays, so it must not outlive a call
class boundaryLocator
{
    const meshGeometry& geometry_;
    const UList<patchRole>& roles_;
    const UList<scalar>& fractions_;
    const vector* const centres_;
    const vector* const faceCentres_;
    const vector* const areas_;

public:
    boundaryLocator(
        const meshGeometry& geometry,
        const UList<patchRole>& roles,
        const UList<scalar>& fractions);

    const meshGeometry& geometry() const { return geometry_; }
    const UList<patchRole>& roles() const { return roles_; }

    //- For each fetched value. Empty if no patch has value fractions.
    const UList<scalar>& fractions() const { return fractions_; }

    //- A cell that need not share a face
    faceSample cell(const label from, const label to) const
    {
        return {centres_[to] - centres_[from], Zero, Zero};
    }

    //- The cell across an internal face
    faceSample neighbour(
        const label from,
        const label to,
        const label facei,
        const bool isOwner) const
    {
        const scalar outwards = isOwner ? 1 : -1;
        const point& centre = centres_[from];
        return {
            centres_[to] - centre, outwards * areas_[facei],
            faceCentres_[facei] - centre};
    }

    //- How much of the way from foot to centre a fetched boundary value sits
    scalar fixedPart(label patchi, label slot) const;

    //- The sample across a boundary face of the row's own cell, whose value is
    //  in the given slot of the buffer
    void appendOwnFace(label facei, label slot, rowSamples& row) const;

    //- The value on a face that is neither coupled, symmetry nor wedge. The
    //  owner is the face's cell among the row's samples, or -1 for its own.
    void appendWall(
        const boundaryFace& wall,
        label patchi,
        label slot,
        label owner,
        const vector& toOwner,
        rowSamples& row) const;
};

} // namespace Foam::taylorGauss
