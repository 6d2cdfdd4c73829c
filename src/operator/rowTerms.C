// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowTerms.H"

#include "boundaryValues.H"
#include "componentCoupling.H"
#include "forkBoundary.H"
#include "globalIndex.H"
#include "syncTools.H"

namespace Foam::taylorGauss
{

namespace
{

//- Says what the value in each slot is made of
class slotSources
{
    const operatorRows& op_;
    const label firstCell_;

    //- For each boundary face of the mesh, the cell across it
    labelList across_;

    //- For each slot, ghosts included, as in a gradTerm
    labelList cells_, patches_, faces_;

public:
    //- Collective
    explicit slotSources(const operatorRows& op)
        : op_(op),
          firstCell_(globalIndex(op.geometry.mesh().nCells()).toGlobal(0)),
          cells_(op.geometry.nSlots(), label(-1)),
          patches_(cells_),
          faces_(cells_)
    {
        labelList numbers(op.geometry.mesh().nCells());
        std::iota(numbers.begin(), numbers.end(), firstCell_);
        syncTools::swapBoundaryCellList(op.geometry.mesh(), numbers, across_);

        for (const boundarySlot& face : op.geometry.slots)
        {
            cells_[face.slot] = firstCell_ + face.cell;
            patches_[face.slot] = face.patch;
            faces_[face.slot] = face.index;
        }
        op.appendGhosts(
            cells_, [&](const label celli) { return firstCell_ + celli; });
        op.appendGhosts(patches_, [](label) { return label(-1); });
        op.appendGhosts(faces_, [](label) { return label(-1); });
    }

    gradTerm cell(const label celli, const vector& c) const
    {
        return {firstCell_ + celli, -1, -1, tensor::I, c};
    }

    //- The terms of c times the value in a slot, but for an interface's jump
    void append(
        const label slot, const vector& c, std::vector<gradTerm>& terms) const
    {
        gradTerm term{
            cells_[slot], patches_[slot], faces_[slot],
            op_.nodes ? op_.nodes->ghosts.transformOf(slot) : tensor::I, c};
        const meshGeometry& geometry = op_.geometry;
        if (slot < geometry.nFaces)
        {
            const boundarySlot& face = geometry.slots[slot];
            const faceSource source = sourceOf(op_.placed, face);
            if (source.ofOwnCell != 0)
            {
                terms.push_back(cell(face.cell, source.ofOwnCell * c));
            }
            term.coefficient *= source.ofPatchValue;
            if (source.isCellAcross)
            {
                const fvMesh& mesh = geometry.mesh();
                term = {
                    across_[face.meshFace - mesh.nInternalFaces()], -1, -1,
                    rotationInto(mesh.boundary()[face.patch], face.index), c};
            }
        }
        else if (slot < geometry.zeroSlot())
        {
            term.transform =
                geometry.axisCells[slot - geometry.nFaces].halfTurn;
        }
        terms.push_back(term);
    }
};

//- Solve the coupling for each term. That gives any linear map of its value,
//  which takes one term for each direction of the derivative.
void couple(const scalarSquareMatrix& coupling, gradRow<vector>& row)
{
    std::vector<gradTerm> terms;
    for (gradTerm term : row.terms)
    {
        std::array<tensor, 3> ofComponent;
        for (direction j = 0; j < 3; ++j)
        {
            ofComponent[j] = solveCoupled(
                coupling, term.coefficient * partial(term.transform.T(), j));
        }
        for (direction d = 0; d < 3; ++d)
        {
            term.coefficient = partial(tensor::I, d);
            term.transform =
                tensor(
                    partial(ofComponent[0], d), partial(ofComponent[1], d),
                    partial(ofComponent[2], d))
                    .T();
            terms.push_back(term);
        }
    }
    row = {terms, solveCoupled(coupling, row.constant)};
}

//- For each slot, what its value has that slotSources leaves out. Collective.
template<class Type>
List<Type> slotConstants(const assembledOperator<Type>& op)
{
    List<Type> constants(op.fetched.size(), Type(Zero));
    forAll(op.field.boundaryField(), patchi)
    {
        const Field<Type> jump =
            interfaceJump(op.field.boundaryField()[patchi]);
        for (const boundarySlot& face : op.geometry.facesOf(patchi))
        {
            if (jump.size() && face.hasNeighbour())
            {
                constants[face.slot] =
                    (1 - 1 / face.coverage) * jump[face.index];
            }
        }
    }
    return constants;
}

} // namespace

template<class Type>
std::vector<gradRow<Type>>
listRows(const assembledOperator<Type>& op, const labelUList& cells)
{
    const slotSources sources(op);
    const List<Type> constants = slotConstants(op);

    std::map<label, gradRow<Type>> ofCells;
    forAll(cells, i)
    {
        if (cells[i] < 0 || cells[i] >= op.field.size())
        {
            FatalErrorInFunction << "There is no row for cell " << cells[i]
                                 << ": this rank has " << op.field.size()
                                 << " cells." << exit(FatalError);
        }
        ofCells[cells[i]];
    }

    const auto rowOf = [&](const rowView& row,
                           const UList<vector>& coefficients,
                           const rowPlaces& places)
    {
        gradRow<Type> result{{}, gradientOf<Type>(Zero)};
        vector sum(Zero);
        for (label i = 0; i < row.size(); ++i)
        {
            const vector& c = coefficients[i];
            sum += c;
            if (i < row.nDirect())
            {
                result.terms.push_back(sources.cell(row.direct(i), c));
            }
            else if (cmptMax(cmptMag(c)) > 0)
            {
                const label slot = row.slot(i - row.nDirect());
                sources.append(slot, c, result.terms);
                addOuter(result.constant, c, constants[slot]);
            }
        }
        result.terms.push_back(sources.cell(places.ownCell(row), -sum));

        if constexpr (std::is_same_v<Type, vector>)
        {
            if (const auto coupling =
                    op.placed.deviations.size()
                        ? couplingOf(row, coefficients, places)
                        : std::nullopt)
            {
                couple(*coupling, result);
            }
        }
        return result;
    };

    const auto into = [&](std::map<label, gradRow<Type>>& wanted)
    {
        return [&](const operatorRows::part& part)
        {
            part.coefficients.values().forEachRow(
                [&](const rowView& row, const UList<vector>& coefficients)
                {
                    if (wanted.count(row.cell()))
                    {
                        wanted[row.cell()] =
                            rowOf(row, coefficients, part.places);
                    }
                });
        };
    };

    // The three kinds of row overwrite each other as they do in a call.
    std::for_each(op.faceParts.begin(), op.faceParts.end(), into(ofCells));

    std::vector<nodalCell> tetrahedra;
    std::map<label, gradRow<Type>> ofNodes;
    for (const nodalCell& tetrahedron : op.samples.nodal().cells)
    {
        if (ofCells.count(tetrahedron.cell))
        {
            tetrahedra.push_back(tetrahedron);
            for (const label node : tetrahedron.nodes)
            {
                ofNodes[node];
            }
        }
    }
    std::for_each(op.nodalParts.begin(), op.nodalParts.end(), into(ofNodes));
    for (const auto& [celli, corners] : tetrahedra)
    {
        // A node has no sample across an interface, so it has no constant.
        gradRow<Type>& row = ofCells[celli] = {{}, gradientOf<Type>(Zero)};
        for (const label node : corners)
        {
            for (gradTerm term : ofNodes[node].terms)
            {
                term.coefficient /= 4;
                row.terms.push_back(term);
            }
        }
    }

    op.forEachWidePart(into(ofCells));

    std::vector<gradRow<Type>> rows;
    for (const label celli : cells)
    {
        rows.push_back(ofCells[celli]);
    }
    return rows;
}

INSTANTIATE_ALL(listRows);

} // namespace Foam::taylorGauss
