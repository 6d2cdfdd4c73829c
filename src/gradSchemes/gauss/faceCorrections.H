// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry with which a Gauss sum moves its values to the face centres.

#pragma once

#include "meshGeometry.H"

namespace Foam::taylorGauss
{

//- Where on the line between two cells a value is interpolated
enum class linePoint : char
{
    projection = 'a',  //!< At alpha, as in the paper. It can leave the line.
    intersection = 'b' //!< At beta, as in "Gauss linear"
};

struct faceCorrections
{
    //- An internal face that the interpolated point misses the centre of
    struct skewFace
    {
        label face;

        //- From that point to the face centre
        vector skew;
    };

    //- The sum of S (centre - face centre) over the triangles of a face
    struct warpedFace
    {
        //- Internal, or an index in its patch
        label face;
        tensor warp;
    };

    struct patchCorrections
    {
        //- For coupled patches
        scalarField fractions;
        vectorField skews;

        std::vector<warpedFace> warped;
    };

    //- For each internal face, the weight of the neighbour
    scalarField fractions;

    // Only the faces that need it, so a regular mesh has none
    std::vector<skewFace> skewed;
    std::vector<warpedFace> warped;

    std::vector<patchCorrections> patches;

    faceCorrections(const meshGeometry& geometry, linePoint where);
};

} // namespace Foam::taylorGauss
