using Evacuation.Cad.Advising;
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
using Evacuation.Cad.Settings;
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
            ? Model(Corrections.WithAddedExits(elements, settings), settings, cancellation)
            : new(Building.Empty, []);
        IReadOnlyList<Finding> findings = Finding.InOrder([.. read.Findings, .. modelled.Findings]);
        return new Understanding(read.Value, settings, modelled.Value, findings, read.Problem ?? modelled.Problem);
    }

    /// <summary>From the building to its plan, and to the advice if that is asked for.</summary>
    /// <exception cref="BadInputException">It cannot be planned.</exception>
    public static SourcePlan Plan(
        Understanding understanding,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    )
    {
        PlanSettings settings = understanding.Settings;
        if (!settings.WantsAdvice)
            return PlanAlone(understanding, budget, progress);

        SourcePlan plan = PlanAlone(understanding, budget.Part(Trials.MostPlans), progress: null);
        var trials = new Trials(Trial.Of(plan), settings, budget, progress, Try);
        return new SourcePlan(understanding, plan.Code, plan.Storeys, plan.Findings)
        {
            Advice = Advisor.Advise(trials),
        };

        Trial Try(PlanSettings altered, SearchBudget own)
        {
            Understanding other = Understand(new Outcome<Source>(understanding.Source, []), altered, own.Cancellation);
            return Trial.Of(PlanAlone(other, own, progress: null));
        }
    }

    private static Outcome<Building> Model(StoreyElements drawn, PlanSettings settings, CancellationToken cancellation)
    {
        IReadOnlyList<Alteration> alterations = settings.Alterations;
        if (alterations.FirstOrDefault(one => one.Kind == AlterationKind.Stair || one.Storey is not null) is { } other)
            throw Alterations.Refusal(other, "it names a stair or a storey of a building, and this is one floor.");

        Outcome<Building> built = BuildingModeller.Build(
            drawn with
            {
                Alterations = alterations,
            },
            settings,
            cancellation
        );
        return built with { Findings = [.. Alterations.Warning(alterations, drawn.Scale), .. built.Findings] };
    }

    private static SourcePlan PlanAlone(
        Understanding understanding,
        SearchBudget budget,
        IProgress<SearchProgress>? progress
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
        if (settings.WantsSheets)
            findings.AddRange(new EscapePlans(new SourcePlan(understanding, code, planned, findings)).Check());
        return new SourcePlan(understanding, code, planned, findings);
    }
}
