// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry with which a Gauss sum moves its values to the face centres.

#pragma once

#include "boundaryLocator.H"

namespace Foam::taylorGauss
{

class faceCorrections : public geometryCache<faceCorrections>
{
public:
    //- A face between two cells
    struct crossing
    {
        //- The neighbour's weight
        scalar alpha;

        //- From the interpolated point to the face centre
        vector skew;
    };

    struct patchFace
    {
        crossing across;
        boundaryFace wall;
    };

private:
    List<crossing> internal_;
    List<List<patchFace>> boundary_;

    DynamicList<tensor> warps_;

    //- For each face, its place in warps_; -1 if it is flat
    labelList warpOfFace_;

    void findWarp(label facei, scalar share);

public:
    TypeNameNoDebug("taylorGauss:faceCorrections");

    explicit faceCorrections(const fvMesh& mesh);

    const List<crossing>& internal() const { return internal_; }
    const List<patchFace>& patch(const label patchi) const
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
