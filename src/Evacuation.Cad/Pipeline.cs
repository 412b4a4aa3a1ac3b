using Evacuation.Cad.Assessment;
using Evacuation.Cad.Codes;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Modelling;
using Evacuation.Cad.Output;
using Evacuation.Cad.People;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Signage;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad;

/// <summary>
/// The stages, in order. Each is a function from one immutable result to the next, and can be called alone. A source
/// comes first: <see cref="DrawingReader"/> or <see cref="HostReader"/>. The outputs come last:
/// <see cref="PlanFiles"/>.
/// </summary>
internal static class Pipeline
{
    /// <summary>From a source's elements to the building.</summary>
    public static Understanding Understand(
        Outcome<Source> read,
        PlanSettings settings,
        CancellationToken cancellation = default
    )
    {
        cancellation.ThrowIfCancellationRequested();
        Outcome<Building> modelled = read.Value.Elements is { } elements
            ? BuildingModeller.Build(Corrections.WithAddedExits(elements, settings), settings, cancellation)
            : new(Building.Empty, []);
        IReadOnlyList<Finding> findings = Finding.InOrder([.. read.Findings, .. modelled.Findings]);
        return new Understanding(read.Value, settings, modelled.Value, findings, read.Problem ?? modelled.Problem);
    }

    /// <summary>From the building to its plan.</summary>
    /// <exception cref="BadInputException">It cannot be planned.</exception>
    public static SourcePlan Plan(
        Understanding understanding,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    )
    {
        var (source, settings, building, _, problem) = understanding;
        if (problem is not null)
            throw new BadInputException(problem);

        CodeTable code = CodeTable.Load(settings);
        Outcome<IReadOnlyList<Occupants>>? people = settings.CountsPeople
            ? OccupantPlacer.Place(building, settings, code, source.Scale)
            : null;
        List<Finding> findings = [.. understanding.Findings, .. code.Findings, .. people?.Findings ?? []];

        IReadOnlyList<Storey> storeys = building.StoreysWithExits;
        SearchTurns turns = budget.InTurns(storeys.Count * (settings.ComparesWithFreeFlow ? 2 : 1));
        var planned = new List<PlannedStorey>();
        for (int i = 0; i < storeys.Count; i++)
        {
            StoreyPlan plan = people is null
                ? StepsPlanner.Plan(storeys[i], settings, turns.Next(), progress)
                : SecondsPlanner.Plan(storeys[i], people.Value[i], settings, code, turns.Next(), progress);
            Schedule? freeFlow = settings.ComparesWithFreeFlow ? FreeFlowPlanner.Plan(storeys[i], turns.Next()) : null;
            IEnumerable<Finding> unplanned = Assessor.UnplannedBeside(storeys[i], storeys, understanding.Findings);
            Outcome<IReadOnlyList<CodeCheck>> checks = Assessor.Assess(plan, settings, code, unplanned);
            StoreySignage signage = StoreySignage.Of(plan, settings, code);
            planned.Add(new PlannedStorey(plan, freeFlow, checks.Value, signage));
            findings.AddRange(checks.Findings);
        }

        if (budget.Cancellation.IsCancellationRequested)
            findings.Add(Assessor.SearchStopped());
        return new SourcePlan(understanding, code, planned, findings);
    }
}
