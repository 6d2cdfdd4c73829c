// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a stencil hands on for one cell: where its samples sit.
//
// This header is internal. It is installed only because release 1.1.0 did so,
// and later releases keep what it declared there.

#pragma once

#include "DynamicList.H"
#include "subspace.H"

namespace Foam::taylorGauss
{

//- What a weight may depend on. A sample that is not across a face of the
//  cell has an offset only.
struct faceSample
{
    //- D: from the cell centre to the sample
    vector offset;

    //- S: the outward face area vector
    vector area;

    //- r: from the cell centre to the face centre. It equals D on a boundary
    //  face and D/2 on a symmetry face, which gives their alpha and beta.
    vector toFace;

    //- How far along D the face centre projects. It can leave [0, 1].
    scalar alpha() const { return (toFace & offset) / magSqr(offset); }

    //- How far along D the face's plane lies: 1 minus the interpolation weight
    scalar beta() const
    {
        const scalar near = mag(area & toFace);
        const scalar far = mag(area & (offset - toFace));

        // Without a branch, so that several are found at once
        return max((near + VSMALL) / (near + far + 2 * VSMALL), SMALL);
    }
};

//- Specialised to false for weights that never read toFace, alpha() or beta().
//  That spares their set-up the face centres.
template<class Weights>
inline constexpr bool readsToFace = true;

struct sample : faceSample
{
    //- The part of the face that this sample stands for. Below 1 on an ACMI,
    //  and 0 if there is no value to be had.
    scalar share;

    //- Left out, unless the cell cannot be solved without it
    bool excluded;
};

//- A boundary face, as seen from its own cell
struct boundaryFace
{
    //- From the cell centre to the foot of the normal
    vector toFoot;

    //- From the foot to the face centre
    vector slide;

    scalar share;
};

//- Marks a boundary sample that is in part a normal derivative, not a value
struct normalSlope
{
    label sample;

    //- The sample of the face's own cell, or -1 if that is the row's cell
    label owner;

    vector toFaceCentre;
    vector toFoot;

    //- 0 for a pure derivative, up to 1 for a pure value
    scalar fixedPart;
};

struct rowSamples
{
    DynamicList<sample> samples;
    DynamicList<normalSlope> slopes;

    //- The sample that is the cell itself, turned half a turn about the axis of
    //  a wedge, or -1. It has no share, because the axis has no area to weigh
    //  it by.
    label axisImage = -1;

    //- Those in which the cell has a gradient
    const meshDirections* directions = nullptr;

    //- True while every sample counts in full
    bool countsInFull = true;

    //- Start a row with n samples that count in full, for the caller to fill
    void reset(const label n)
    {
        samples.resize(n);
        slopes.clear();
        axisImage = -1;
        countsInFull = true;
    }

    void append(const sample& s)
    {
        samples.append(s);
        countsInFull = countsInFull && s.share == 1 && !s.excluded;
    }
};

} // namespace Foam::taylorGauss
