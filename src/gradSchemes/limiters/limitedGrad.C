// SPDX-License-Identifier: GPL-3.0-or-later

#include "limitedGrad.H"

#include "boundaryGradient.H"
#include "faceRows.H"
#include "gradEntry.H"
#include "oversetHoles.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

//- The vectors from the cell centres of a block to its inner face centres
struct toInnerFaces : updatedInPlace
{
    rowCoefficients vectors;
    std::uint64_t version = 0;

    toInnerFaces(const meshGeometry&, const rowBlock& block)
        : vectors(*block.layout, 0)
    {
    }

    void update(const meshGeometry& geometry, const rowBlock& block)
    {
        setToFaces(
            vectors, {geometry, block.faces.data(), nullptr,
                      geometry.motionsSince(version)});
    }
};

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

// An overset patch overwrites cell values of the gradient, which the limiter
// must then see. So there the inner scheme runs to its end first.
template<class Type>
unlimitedGradient<Type>::unlimitedGradient(
    const fv::gradScheme<Type>& inner,
    const volField<Type>& values,
    const word& name)
    : field(values),
      member(dynamic_cast<const familyGrad<Type>*>(&inner)),
      op(member && !isOverset(field.mesh())
             ? std::make_unique<assembledOperator<Type>>(
                   member->options(), field)
             : nullptr),
      result(
          op ? newGradient<gradientOf<Type>>(field, name)
             : freshGradient(inner, field, name)),
      placed(
          op       ? op->placed
          : member ? placement(field, member->options())
                   : placement(field))
{
}

template<class Type>
void unlimitedGradient<Type>::limit(const limits& wanted)
{
    const meshGeometry& geometry = placed.geometry;
    gradientOf<Type>* const cells = result.ref().data();
    const List<Type> none;
    const fieldArrays arrays(field, op ? op->fetched : none, cells);
    const auto limitBlock =
        [&](const rowBlock& block, const rowCoefficients* coefficients)
    {
        const auto& toFaces =
            geometry.cachedOn<toInnerFaces>(block.layout, 0, block);
        limitRows(toFaces.vectors, coefficients, arrays, wanted);
    };

    cellSelection left;
    if (op)
    {
        // Face rows are gathered and limited in one pass, if they can be.
        for (const auto& part : op->faceParts)
        {
            const bool isOnePass = !anyPatch(
                part.block, placed, &patchPlacement::couplesComponents);
            if (!isOnePass)
            {
                op->apply(part, field.cdata(), cells);
            }
            limitBlock(
                part.block, isOnePass ? &part.coefficients.values() : nullptr);
        }
        op->applyBeyondFaces(cells);
        left = op->samples.beyondFaces();
    }
    for (const rowBlock& block : faceRows(geometry, left))
    {
        limitBlock(block, nullptr);
    }
}

template<class Type>
limitedGrad<Type>::limitedGrad(const fvMesh& mesh, Istream& entry)
    : wholeGradScheme<Type>(mesh)
{
    entryReader reader(entry);
    const word name = reader.schemeName();
    if (name.find("<Venkatakrishnan>") != word::npos)
    {
        function_ = {limiterFunction::Venkatakrishnan, 2, 0};
    }
    else if (takesRatio(name))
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
        return freshGradient(inner_(), field, name);
    }

    logSelection(field.mesh(), this->type() + ' ' + inner_().type());
    unlimitedGradient<Type> gradient(inner_(), field, name);
    limit(gradient, function_);
    return std::move(gradient.result);
}

template struct unlimitedGradient<scalar>;
template struct unlimitedGradient<vector>;
template class limitedGrad<scalar>;
template class limitedGrad<vector>;

} // namespace Foam::taylorGauss
