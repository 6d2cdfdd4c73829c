// SPDX-License-Identifier: GPL-3.0-or-later

#include "limitedGrad.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "faceRows.H"
#include "familyGrad.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

//- The vectors from the cell centres to the inner face centres, block by block.
//  All schemes share them, and a moving mesh refills them in place.
class toInnerFaces
{
    struct item
    {
        std::weak_ptr<const rowBlock> block;
        rowCoefficients vectors;
        std::uint64_t geometryVersion = 0;

        explicit item(const rowBlock& rows)
            : block(rows.weak_from_this()),
              vectors(rows.layout(), 0)
        {
        }
    };

    std::map<const rowBlock*, item> items_;

public:
    void dropUnused()
    {
        for (auto i = items_.begin(); i != items_.end();)
        {
            i = i->second.block.expired() ? items_.erase(i) : std::next(i);
        }
    }

    const rowCoefficients&
    of(const rowBlock& block, const boundaryLocator& locator)
    {
        item& known = items_.try_emplace(&block, block).first->second;
        if (std::exchange(known.geometryVersion, locator.geometry.version()) !=
            locator.geometry.version())
        {
            setToFaces(known.vectors, block.direct(locator));
            block.shrink(locator);
        }
        return known.vectors;
    }
};

struct toOuterFaces
{
    vectorField vectors;

    explicit toOuterFaces(const meshGeometry& geometry)
        : vectors(geometry.patches().nSlots(), vector(Zero))
    {
        for (const fvPatch& patch : geometry.mesh().boundary())
        {
            const patchGeometry& faces = geometry.patch(patch.index());
            forAll(patch, i)
            {
                vectors[geometry.patches().slot(patch.index(), i)] =
                    faces.centres[i] - geometry.cellCentre(faces.cells[i]);
            }
        }
    }
};

//- An overset patch overwrites cell values of the gradient, which the limiter
//  must then see
bool overwritesCells(const fvMesh& mesh)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.type() == "overset")
        {
            return true;
        }
    }
    return false;
}

scalar readNumber(
    entryReader& entry,
    const std::string& meaning,
    const scalar least,
    const scalar most)
{
    const token& number = entry.next();
    if (!number.isNumber() ||
        !(number.number() >= least && number.number() <= most))
    {
        entry.fail(
            "Found " + quoted(number) + " where '" + entry.schemeName() +
            "' takes " + meaning + ".");
    }
    return number.number();
}

} // namespace

const vectorField& toBoundaryFaces(const meshGeometry& geometry)
{
    return geometryCache(geometry.mesh())
        .get<toOuterFaces>("", geometry)
        .vectors;
}

template<class Type>
unlimitedGradient<Type>::unlimitedGradient(
    const fv::gradScheme<Type>& inner,
    const volField<Type>& values,
    const word& name)
    : field(values)
{
    const auto* ours = dynamic_cast<const familyGrad<Type>*>(&inner);
    centresFarFeet = ours && ours->options().definition.isRobust;
    if (ours && !overwritesCells(field.mesh()))
    {
        operator_.emplace(ours->options(), field);
        result = newGradient<gradientOf<Type>>(field, name);
        return;
    }

    result = inner.calcGrad(field, name);
    const meshGeometry& geometry = meshGeometry::of(field.mesh());
    placed_.emplace(
        field, geometry,
        ours ? placementOptions(ours->options()) : placementOptions());
    fetched_ = boundaryValues(field, *placed_, geometry);
}

template<class Type>
void unlimitedGradient<Type>::limit(
    const meshGeometry& geometry, const faceLimits& limits)
{
    const fvMesh& mesh = field.mesh();
    auto& toFaces = topologyCache(mesh).template get<toInnerFaces>("");
    toFaces.dropUnused();

    const boundaryLocator locator{geometry, placed()};
    gradientOf<Type>* const cells = result.ref().data();
    const fieldArrays arrays(field.primitiveField(), fetched(), cells);
    const auto limitRows =
        [&](const rowBlock& block, const rowCoefficients* coefficients)
    { limitByFaces(toFaces.of(block, locator), coefficients, arrays, limits); };

    if (operator_)
    {
        for (const auto& part : operator_->parts)
        {
            const bool isOnePass =
                !part.block.isWide() &&
                !part.coefficients.has(&patchPlacement::couplesComponents);
            if (!isOnePass)
            {
                operator_->apply(part, cells);
            }
            if (!part.block.isWide())
            {
                limitRows(
                    part.block,
                    isOnePass ? &part.coefficients.values() : nullptr);
            }
        }
    }
    for (const auto& block : operator_
                                 ? operator_->samples.faceRowsOfWideCells(mesh)
                                 : allFaceRows(mesh))
    {
        limitRows(*block, nullptr);
    }
}

template<class Type>
limitedGrad<Type>::limitedGrad(const fvMesh& mesh, Istream& entry)
    : fv::gradScheme<Type>(mesh)
{
    entryReader reader(entry);
    const word name = reader.schemeName();
    if (name.find("<Venkatakrishnan>") != word::npos)
    {
        function_ = {limiterFunction::Venkatakrishnan, 2, 0};
    }
    else if (name.find("<cubic>") != word::npos)
    {
        function_ = {
            limiterFunction::cubic,
            readNumber(reader, "the ratio r, which is 1 or more", 1, GREAT), 0};
        reader.finish();
    }

    if (!isText(reader.peek()))
    {
        reader.fail(
            "Found " + quoted(reader.peek()) + " where '" + name +
            "' takes a gradient scheme, as in 'fastLimited robustTaylorGauss "
            "1'.");
    }
    inner_ = fv::gradScheme<Type>::New(mesh, entry);
    reader.skipInnerScheme();

    k_ = readNumber(reader, "its coefficient, from 0 to 1", 0, 1);
    function_.widening = 1 / max(k_, SMALL) - 1;
    if (!reader.atEnd() && !reader.countBefore("correctedGauss"))
    {
        reader.fail(
            "Found " + quoted(reader.peek()) + " after the coefficient of '" +
            name + "', which comes last.");
    }
    reader.finish();
}

template<class Type>
tmp<volField<gradientOf<Type>>>
limitedGrad<Type>::calcGrad(const volField<Type>& field, const word& name) const
{
    if (k_ < SMALL)
    {
        return inner_().calcGrad(field, name);
    }

    logSelection(field.mesh(), this->type() + ' ' + inner_().type());
    unlimitedGradient<Type> gradient(inner_(), field, name);
    limit(gradient, function_);
    return std::move(gradient.result);
}

template class unlimitedGradient<scalar>;
template class unlimitedGradient<vector>;
template class limitedGrad<scalar>;
template class limitedGrad<vector>;

} // namespace Foam::taylorGauss
