// SPDX-License-Identifier: GPL-3.0-or-later

#include "correctedGaussGrad.H"

#include "gaussSum.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

makeGradScheme(correctedGaussGrad);

namespace
{

//- Nothing is known of the inner gradient, so every cell is summed
struct allCells : summedCells
{
    explicit allCells(const meshGeometry& geometry)
        : summedCells(geometry, std::vector<char>(geometry.mesh().nCells(), 1))
    {
    }
};

} // namespace

template<class Type>
correctedGaussGrad<Type>::correctedGaussGrad(const fvMesh& mesh, Istream& entry)
    : wholeGradScheme<Type>(mesh),
      options_(typeName, boundaryPart, 0)
{
    entryReader reader(entry);
    if (reader.countBefore(typeName_()) > 8)
    {
        reader.fail("'correctedGauss' is nested more than 8 deep.");
    }
    if (!isText(reader.peek()))
    {
        reader.fail(
            "'correctedGauss' is followed by " + quoted(reader.peek()) +
            ". It accepts any gradient scheme, or 'none'.");
    }

    if (isWord(reader.peek(), "none"))
    {
        reader.next();
    }
    else
    {
        inner_ = fv::gradScheme<Type>::New(mesh, entry);
        options_.inheritBoundary(reader.skipInnerScheme());
    }
    options_.read(reader, mesh);
}

template<class Type>
tmp<volField<gradientOf<Type>>> correctedGaussGrad<Type>::calcGrad(
    const volField<Type>& field, const word& name) const
{
    const fvMesh& mesh = field.mesh();
    logSelection(
        mesh, typeName + ' ' +
                  (inner_.valid() ? inner_().type() : word("none")) +
                  options_.placementText(mesh));

    const auto inner = inner_.valid() ? freshGradient(inner_(), field, name)
                                      : tmp<volField<gradientOf<Type>>>();

    const placement placed(field, options_);
    return gaussSum(
        field, inner,
        {placed, linePoint::projection, placed.geometry.cached<allCells>()},
        name);
}

} // namespace Foam::taylorGauss
