// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry of a Gauss sum whose values an inner gradient g has moved to the
// face centres. With the fraction f, a cell's result is g plus
//
//     (1/volume) sum of f (S residual + T (their g - our g))
//
// The residual is (their phi - our phi) - D.g. The tensor T is S times the
// face's skew, plus its warp. In a closed cell this is the usual sum. Unlike
// that, it keeps a linear field exact where the mesh's volumes and areas do not
// agree, as beside an active baffle or a non-conformal couple.

#pragma once

#include "meshGeometry.H"
#include "pairFactors.H"

namespace Foam::taylorGauss
{

//- Where on the line between two cells a value is interpolated
enum class linePoint : char
{
    projection,  //!< At alpha, as in the paper. It can leave the line.
    intersection //!< At beta, as in "Gauss linear"
};

inline scalar fractionOf(const faceSample& face, const linePoint where)
{
    return where == linePoint::projection ? face.alpha() : face.beta();
}

//- From the interpolated point to the face centre
inline vector skewOf(const faceSample& face, const scalar fraction)
{
    return face.toFace - fraction * face.offset;
}

//- The inner triangles, if over a quarter of the faces are such. A triangle has
//  no warp, so its T is worked out in each call, which saves memory. For a few
//  that would cost too much: a seventh of a call on rotorDisk.
struct manyTriangles : topological, std::vector<label>
{
    explicit manyTriangles(const meshGeometry& geometry);
};

//- The terms in T of the other faces, which all fields share
struct faceCorrections : updatedInPlace
{
    //- Only the inner faces that need one, so a regular mesh has none
    pairFactors inside;

    //- By slot, the T of each coupled face. It is empty if there is none.
    std::vector<tensor> ofSlots;

    std::uint64_t version = 0;

    faceCorrections(const meshGeometry&, linePoint) {}
    void update(const meshGeometry& geometry, linePoint where);
};

//- The cells that need their residuals. In a cell whose g was fitted with the
//  weights f S, those add up to zero.
struct summedCells
{
    std::vector<char> isSummed;

    //- Their inner faces, but for those among manyTriangles
    std::vector<label> faces;

    //- True if the result in the other cells is the inner gradient itself
    bool keepsInner = false;

    summedCells(const meshGeometry& geometry, std::vector<char> cells);
};

} // namespace Foam::taylorGauss
