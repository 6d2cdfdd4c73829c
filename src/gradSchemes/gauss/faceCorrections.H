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
    //- What a face adds to the sum is this tensor times the gradient there. For
    // a
    //  warped face it has the sum of S (centre - face centre) over its
    //  triangles. For an internal one it also has S times the vector from the
    //  interpolated point to the face centre.
    struct correction
    {
        //- Internal, or an index in its patch
        label face;
        tensor factor;
    };

    struct patchCorrections
    {
        //- For coupled patches
        scalarField fractions;
        vectorField skews;

        std::vector<correction> warped;
    };

    //- For each internal face, the weight of the neighbour
    scalarField fractions;

    //- Only the faces that need one, so a regular mesh has none. The last is no
    // face.
    std::vector<correction> internal;

    std::vector<patchCorrections> patches;

    faceCorrections(const meshGeometry& geometry, linePoint where);
};

} // namespace Foam::taylorGauss
