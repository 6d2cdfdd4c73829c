// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a field's boundary values sit, judged by its conditions.

#pragma once

#include "entryOptions.H"
#include "meshGeometry.H"

namespace Foam::taylorGauss
{

enum class valueAt : unsigned char
{
    centre,      //!< The face centre
    foot,        //!< The foot of the normal from the cell centre
    fraction,    //!< From foot to centre, by a fraction that each face has
    betweenFeet, //!< The same, but towards the foot of a cell in another patch
    directional, //!< At a fraction that differs from component to component
    mirror,      //!< The cell's image in a symmetry plane
    wedge,       //!< The foot, turned into the hoop direction
    neighbour,   //!< The cell across a coupled face
    jump         //!< The same, with a jump added
};

struct patchPlacement
{
    valueAt at = valueAt::centre;
    bool excluded = false;

    //- True for slip walls and symmetry planes. It does not move a sample, as
    //  the normal part is zero at the foot and at the centre alike.
    bool fixesNormalPart = false;

    //- True for a velocity that starts from the cell's, but whose condition
    //  then sets the flow through the patch, as flowRateOutletVelocity does
    bool fixesFlow = false;

    bool isCoupled() const
    {
        return at == valueAt::neighbour || at == valueAt::jump;
    }
    bool isInFace() const { return at <= valueAt::directional; }
    bool hasFractions() const { return isInFace() && at >= valueAt::fraction; }

    //- True if each component of a vector sits at a place of its own
    bool couplesComponents() const { return at == valueAt::directional; }

    //- True if the values move with another mesh, while ours stands still
    bool followsOtherMesh() const { return at == valueAt::betweenFeet; }

    //- True if both give the same coefficients
    bool operator==(const patchPlacement& other) const
    {
        return at == other.at && excluded == other.excluded;
    }
};

//- It holds for one field at one call. Each list by slot is empty unless some
//  patch needs it.
struct placement
{
    List<patchPlacement> patches;
    List<scalar> fractions;

    //- From the foot to where the fixed part sits, for betweenFeet and
    //  directional
    List<vector> slides;

    //- For directional: the tensor of fractions, less its mean times I
    List<tensor> deviations;

    //- Collective
    template<class Type>
    placement(
        const volField<Type>& field,
        const meshGeometry& geometry,
        const placementOptions& options = {});

    //- A copy in which each value that lies in its face is at the face centre
    placement atCentres() const;

    //- True if a patch's samples, moved along the gradient to the face centres,
    //  are the face values of a Gauss sum
    bool suitsGaussSum(label patchi, const meshGeometry& geometry) const;

    //- How much of the slide a value has gone
    scalar fraction(const label patchi, const label slot) const
    {
        const patchPlacement where = patches[patchi];
        return where.hasFractions() ? fractions[slot]
                                    : scalar(where.at == valueAt::centre);
    }

    const vector&
    slide(const label patchi, const label slot, const boundaryFace& face) const
    {
        return patches[patchi].at == valueAt::betweenFeet ? slides[slot]
                                                          : face.slide;
    }

    //- True if some of a patch's values are not where snGrad() takes them to be
    bool isOffFoot(const label patchi, const meshGeometry& geometry) const
    {
        const patchPlacement where = patches[patchi];
        return where.at == valueAt::betweenFeet ||
               (where.isInFace() && geometry.patch(patchi).isSkewed &&
                (where.at != valueAt::foot || where.fixesNormalPart));
    }

    //- By how much a face's value differs from that at its foot, given the
    //  gradient: F . (slide . gradient), where F is the share that is fixed
    template<class Gradient>
    auto riseFromFoot(
        const label patchi,
        const label slot,
        const boundaryFace& face,
        const Gradient& g) const
    {
        const auto change = along(slide(patchi, slot, face), g);
        const scalar f = fraction(patchi, slot);
        std::decay_t<decltype(change)> rise = f * change;

        if constexpr (std::is_same_v<Gradient, tensor>)
        {
            if (patches[patchi].at == valueAt::directional)
            {
                rise += deviations[slot] & change;
            }
        }
        if (patches[patchi].fixesNormalPart && face.share > 0)
        {
            rise += (1 - f) / 2 *
                    (change - transform(reflectionIn(face.toFoot), change));
        }
        return rise;
    }

    //- What takes a face's value to the face centre
    template<class Gradient>
    auto riseToCentre(
        const label patchi,
        const label slot,
        const boundaryFace& face,
        const Gradient& g) const
    {
        return along(face.slide, g) - riseFromFoot(patchi, slot, face, g);
    }
};

} // namespace Foam::taylorGauss
