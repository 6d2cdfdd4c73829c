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
    const meshGeometry& geometry;
    const bool centresFarFeet;

    List<patchPlacement> patches;
    List<scalar> fractions;

    //- From the foot to where the fixed part sits, for betweenFeet and
    //  directional
    List<vector> slides;

    //- For directional: the tensor of fractions, less its mean times I
    List<tensor> deviations;

    //- Collective
    template<class Type>
    explicit placement(
        const volField<Type>& field, const placementOptions& options = {});

    //- A copy in which each value that lies in its face is at the face centre
    placement atCentres() const;

    //- True if a patch's samples, moved along the gradient to the face centres,
    //  are the face values of a Gauss sum
    bool suitsGaussSum(label patchi) const;

    //- True if a face's own cell takes its value at the face centre, in spite
    //  of its patch
    bool isCentred(const label slot) const
    {
        return centresFarFeet && geometry.slots[slot].hasFarFoot;
    }

    //- Where the sample in a slot sits, as its own cell sees it
    sample sampleAcross(const boundarySlot& face, bool isAtCentre) const;

    //- The same for a value that lies in its face, as seen from any place. The
    //  face's cell lies at toOwner from there. The slot may be a ghost's.
    sample sampleIn(
        const boundaryFace& face,
        label patchi,
        label slot,
        const vector& toOwner) const;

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
    bool isOffFoot(const label patchi) const
    {
        const patchPlacement where = patches[patchi];
        return where.at == valueAt::betweenFeet ||
               (where.isInFace() && geometry.patches[patchi].isSkewed &&
                (where.at != valueAt::foot || where.fixesNormalPart));
    }

    //- By how much a face's value differs from that at its foot, given the
    //  gradient: F . (slide . gradient), where F is the share that is fixed
    template<class Gradient>
    auto riseFromFoot(const boundarySlot& face, const Gradient& g) const
    {
        const auto change = along(slide(face.patch, face.slot, face), g);
        const scalar f = fraction(face.patch, face.slot);
        std::decay_t<decltype(change)> rise = f * change;

        if constexpr (std::is_same_v<Gradient, tensor>)
        {
            if (patches[face.patch].couplesComponents())
            {
                rise += deviations[face.slot] & change;
            }
        }
        if (patches[face.patch].fixesNormalPart && face.share > 0)
        {
            rise += (1 - f) / 2 *
                    (change - transform(reflectionIn(face.toFoot), change));
        }
        return rise;
    }

    //- What takes a face's value to the face centre
    template<class Gradient>
    auto riseToCentre(const boundarySlot& face, const Gradient& g) const
    {
        return along(face.slide, g) - riseFromFoot(face, g);
    }

    //- For a Gauss sum: by how much the value at a face's centre exceeds that
    //  of its cell, given by how much the condition's does. The gradient may be
    //  null.
    template<class Type>
    Type riseForSum(
        const boundarySlot& face,
        const Type& given,
        const gradientOf<Type>* const g) const
    {
        // A wedge's value is the cell's, turned. It belongs neither to the foot
        // nor to the face centre, so the gradient alone does better.
        const patchPlacement where = patches[face.patch];
        if (where.excluded || face.share == 0 ||
            (where.at == valueAt::wedge && g))
        {
            return g ? Type(along(face.toFace(), *g)) : Type(Zero);
        }
        return !g || where.at == valueAt::centre || isCentred(face.slot)
                   ? given
                   : Type(given + riseToCentre(face, *g));
    }
};

} // namespace Foam::taylorGauss
