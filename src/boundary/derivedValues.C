// SPDX-License-Identifier: GPL-3.0-or-later

#include "derivedValues.H"

#include "boundaryValues.H"
#include "exactness.H"

#include <unordered_map>

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
bool isSameValue(const Type& a, const Type& b)
{
    return cmptMax(cmptMag(a - b)) <= 100 * roundOff * cmptMax(cmptMag(b));
}

//- Fits a linear field to a cell's samples twice: with the values that equal
//  the cell's at the face centres, and with them at the feet
template<class Type>
class twoReadings
{
    tensor atCentres_ = Zero;
    tensor atFeet_ = Zero;
    gradientOf<Type> rises_ = gradientOf<Type>(Zero);
    scalar sumOfSquares_ = 0;

    static scalar dot(const Type& a, const Type& b)
    {
        scalar sum = 0;
        for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
        {
            sum += component(a, d) * component(b, d);
        }
        return sum;
    }

    //- The sum of the squared residuals of a least-squares fit
    scalar misfit(const tensor& moment) const
    {
        // The small addition stands for the directions that have no sample
        tensor inverse = moment + 1000 * roundOff * tensor::I;
        invert(inverse, subspace());
        scalar explained = 0;
        for (direction i = 0; i < 3; ++i)
        {
            explained +=
                dot(partial(rises_, i), along(partial(inverse, i), rises_));
        }
        return sumOfSquares_ - explained;
    }

public:
    void add(const vector& offset, const Type& rise)
    {
        const scalar weight = 1 / magSqr(offset);
        atCentres_ += projectorOn(offset);
        atFeet_ += projectorOn(offset);
        addOuter(rises_, weight * offset, rise);
        sumOfSquares_ += weight * dot(rise, rise);
    }

    void addEqual(const boundaryFace& face)
    {
        atCentres_ += projectorOn(face.toFoot + face.slide);
        atFeet_ += projectorOn(face.toFoot);
    }

    //- True if the field just does not change on the way to the face centre, as
    //  x does not along a vertical line of the grid
    bool isCoincidence() const
    {
        const scalar ofFeet = misfit(atFeet_);
        return ofFeet > sqrt(roundOff) * roundOff * sumOfSquares_ &&
               misfit(atCentres_) < 1e-4 * ofFeet;
    }
};

//- Where a patch has values that were not copied, an equal one may be a
//  coincidence. Move those to the face centre. Collective.
template<class Type>
void dropCoincidences(
    const volField<Type>& field,
    const meshGeometry& geometry,
    const labelUList& patches,
    UList<derivedPatch<Type>>& found)
{
    const fvMesh& mesh = geometry.mesh();
    std::unordered_map<label, twoReadings<Type>> readings;
    const auto forEachEqual = [&](auto visit)
    {
        forAll(patches, k)
        {
            forAll(found[k].fractions, i)
            {
                if (found[k].fractions[i] == 0)
                {
                    visit(
                        geometry.facesOf(patches[k])[i].cell,
                        found[k].fractions[i]);
                }
            }
        }
    };
    forEachEqual([&](const label celli, scalar)
                 { readings.try_emplace(celli); });

    const lduAddressing& addressing = mesh.lduAddr();
    for (auto& [celli, reading] : readings)
    {
        const auto add = [&, own = celli, sums = &reading](const label other)
        {
            sums->add(
                geometry.cellCentre(other) - geometry.cellCentre(own),
                field[other] - field[own]);
        };
        for (label i = addressing.ownerStartAddr()[celli];
             i < addressing.ownerStartAddr()[celli + 1]; ++i)
        {
            add(mesh.neighbour()[i]);
        }
        for (label i = addressing.losortStartAddr()[celli];
             i < addressing.losortStartAddr()[celli + 1]; ++i)
        {
            add(mesh.owner()[addressing.losortAddr()[i]]);
        }
    }

    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        const label patchi = condition.patch().index();
        const bool isCoupled =
            condition.coupled() && condition.patch().coupled();
        const Field<Type> across =
            isCoupled ? Field<Type>(neighbourValues(condition, geometry))
                      : Field<Type>();
        const bool isOrdinary = geometry.kind(patchi) == patchKind::ordinary;
        for (const boundarySlot& face : geometry.facesOf(patchi))
        {
            const auto reading = readings.find(face.cell);
            if (reading == readings.end() || face.share == 0)
            {
                continue;
            }
            const Type& own = field[face.cell];
            const Type& value = condition[face.index];
            if (isCoupled && face.hasNeighbour())
            {
                reading->second.add(face.offset, across[face.index] - own);
            }
            else if (isOrdinary && isSameValue(value, own))
            {
                reading->second.addEqual(face);
            }
            else if (isOrdinary && isFinite(value))
            {
                reading->second.add(face.toFace(), value - own);
            }
        }
    }

    forEachEqual([&](const label celli, scalar& fraction)
                 { fraction = readings[celli].isCoincidence(); });
}

} // namespace

template<class Type>
List<derivedPatch<Type>> traceDerivedValues(
    const volField<Type>& field,
    const meshGeometry& geometry,
    const labelUList& patches)
{
    const volField<Type>* velocity = nullptr;
    if constexpr (std::is_same_v<Type, vector>)
    {
        velocity = registeredField<vector>(
            field.mesh(), IOobject::groupName("U", field.group()));
    }

    // For each patch, the faces that are like their cell, unlike it, and unlike
    // the velocity
    labelList counts(3 * patches.size(), label(0));
    List<derivedPatch<Type>> found(patches.size());
    forAll(patches, k)
    {
        const fvPatchField<Type>& values = field.boundaryField()[patches[k]];
        const Type* const parent =
            velocity ? velocity->boundaryField()[patches[k]].cdata() : nullptr;
        const labelUList& cells = values.patch().faceCells();
        found[k].fractions.resize(values.size());
        forAll(values, i)
        {
            const bool isOwn = !isSameValue(values[i], field[cells[i]]);
            found[k].fractions[i] = isOwn;
            ++counts[3 * k + isOwn];
            counts[3 * k + 2] += parent && !isSameValue(values[i], parent[i]);
        }
    }
    sumOverRanks(counts);

    bool isAnyInDoubt = false;
    forAll(patches, k)
    {
        derivedPatch<Type>& patch = found[k];
        if (counts[3 * k + 1] == 0)
        {
            patch.at = valueAt::foot;
        }
        else if (velocity && velocity != &field && counts[3 * k + 2] == 0)
        {
            patch.parent = &velocity->boundaryField()[patches[k]];
        }
        else if (counts[3 * k] > 0)
        {
            patch.at = valueAt::fraction;
            isAnyInDoubt = true;
            continue;
        }
        patch.fractions.clear();
    }

    if (isAnyInDoubt)
    {
        dropCoincidences(field, geometry, patches, found);
    }
    return found;
}

INSTANTIATE_ALL(traceDerivedValues);

} // namespace Foam::taylorGauss
