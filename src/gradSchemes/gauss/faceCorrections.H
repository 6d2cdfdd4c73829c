// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry with which a Gauss sum moves its values to the face centres.

#pragma once

#include "meshGeometry.H"

namespace Foam::taylorGauss
{

class faceCorrections
{
public:
    //- A face between two cells
    struct interpolation
    {
        //- The neighbour's weight
        scalar alpha;

        //- From the interpolated point to the face centre
        vector skew;
    };

    //- A boundary face. Only on a coupled patch is its alpha not 0.
    struct outerFace : interpolation
    {
        boundaryFace face;
    };

private:
    List<interpolation> internal_;
    List<List<outerFace>> boundary_;

    std::vector<tensor> warps_;

    //- For each internal face and then each slot, its place in warps_; -1 if it
    // is flat
    labelList warpOfFace_;

    void addWarp(label place, const tensor& warp, scalar volume);

public:
    explicit faceCorrections(const meshGeometry& geometry);

    const List<interpolation>& internal() const { return internal_; }
    const List<outerFace>& patch(const label patchi) const
    {
        return boundary_[patchi];
    }

    //- W, the sum of S (centre - face centre) over the triangles of a face.
    //  Null if the face is flat.
    const tensor* warp(const label facei) const
    {
        return warpOfFace_[facei] < 0 ? nullptr : &warps_[warpOfFace_[facei]];
    }
};

} // namespace Foam::taylorGauss
