// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry of a Gauss sum whose values an inner gradient g has moved to the
// face centres. With the fraction f, a cell's result is
//
//     N g + (1/volume) sum of f (S (their phi - our phi) + T (their g - our g))
//
// T takes a face's value from the interpolated point to the face centre, and
// allows for the face's warp. N is the sum of T over the volume. It is found
// as I less the sum of f S D over the volume, which is the same in a closed
// cell. That keeps a linear field exact where the mesh's volumes and areas do
// not agree, as beside an active baffle or a non-conformal couple.

#pragma once

#include "meshGeometry.H"
#include "pairFactors.H"

namespace Foam::taylorGauss
{

//- Where on the line between two cells a value is interpolated
enum class linePoint : char
{
    projection = 'a',  //!< At alpha, as in the paper. It can leave the line.
    intersection = 'b' //!< At beta, as in "Gauss linear"
};

//- An internal face
struct cellPair
{
    label owner;
    label neighbour;

    //- The weight of the neighbour
    scalar fraction;
};

//- The terms in T, which all fields share
struct faceCorrections
{
    //- Only the faces that need one, so a regular mesh has none
    pairFactors inside;

    struct coupledFace
    {
        scalar fraction;

        //- f T over the volume
        tensor factor;
    };

    //- Empty for a patch that is not coupled
    std::vector<std::vector<coupledFace>> patches;

    faceCorrections(const meshGeometry& geometry, linePoint where);
};

//- The other terms. In a cell whose g was fitted with the weights f S, they add
//  up to g, and are left out.
struct plainSums
{
    //- 1 over the volume of a cell that needs them, and 0 for the others. Empty
    //  if no cell does.
    std::vector<scalar> weights;

    //- The faces of those cells
    std::vector<cellPair> pairs;
    std::vector<vector> areas;

    //- N, where it is not zero
    std::vector<std::pair<label, tensor>> ownFactors;

    plainSums(
        const meshGeometry& geometry,
        linePoint where,
        const std::vector<bool>& isSummed);
};

} // namespace Foam::taylorGauss
