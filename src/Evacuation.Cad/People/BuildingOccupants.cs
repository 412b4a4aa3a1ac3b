using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.People;

/// <summary>Puts people on the storeys of a building, as the settings of each say.</summary>
internal sealed class BuildingOccupants
{
    public const string UsualUse = "office";

    private readonly IReadOnlyList<StackedStorey> all;
    private readonly CodeTable code;
    private readonly BuildingLog log = new();
    private readonly IReadOnlyList<Occupants>[] placed;
    private readonly double[] stranded;
    private readonly ModelPeople? model;

    /// <exception cref="BadInputException">A rooms file or an occupancy cannot be used.</exception>
    public BuildingOccupants(StackedBuilding building, CodeTable code)
    {
        all = building.Storeys;
        this.code = code;
        placed = [.. building.Storeys.Select(_ => Array.Empty<Occupants>())];
        stranded = new double[building.Storeys.Count];
        List<StackedStorey> without = [.. building.Storeys.Where(storey => !storey.Level.Source.Settings.CountsPeople)];
        bool areAllOffices = without.Count == building.Storeys.Count;
        if (building.Source.Model is not null)
        {
            var plans = building.Storeys.SelectMany(
                storey => storey.Plans.Storeys,
                (storey, plan) => (plan, storey.Name)
            );
            model = new ModelPeople(plans.ToDictionary(), AreSuggested: areAllOffices);
        }

        ReportAssumed(without, areAllOffices);

        foreach (var group in building.Storeys.GroupBy(storey => (object?)storey.Level.Source.PeopleGroup ?? storey))
        {
            PlanSettings settings = group.First().Level.Source.Settings;
            if (!settings.CountsPeople)
                settings = areAllOffices ? settings with { Occupancy = UsualUse } : settings with { People = 0 };
            Place([.. group], settings);
        }
    }

    /// <summary>For each storey, those of each of its plans that has a way out.</summary>
    public IReadOnlyList<IReadOnlyList<Occupants>> Placed => placed;

    /// <summary>For each storey, how many are on it if none of it has a way out, as far as that is known.</summary>
    public IReadOnlyList<double> Stranded => stranded;

    public IReadOnlyList<Finding> Findings => log.Findings;

    private void ReportAssumed(List<StackedStorey> without, bool areAllOffices)
    {
        if (areAllOffices)
        {
            string which = model is null
                ? "all were taken as offices"
                : "rooms of which the model says nothing were taken as offices";
            log.Add(
                FindingCodes.PeopleAssumed,
                Severity.Info,
                $"No storey was given people, so {which}, with "
                    + $"{code.AreaPerPerson(UsualUse):0.#} m² for each person. {Remedies.GivePeopleOrRooms}"
            );
        }
        else if (without.Count > 0)
        {
            string names = Words.Some(without.Select(storey => storey.Name));
            log.Add(
                FindingCodes.PeopleAssumed,
                Severity.Info,
                $"Storeys that were given no people were taken as empty: {names}."
            );
        }
    }

    private void Place(List<StackedStorey> group, PlanSettings settings)
    {
        List<StackedStorey> planned = group.FindAll(storey => storey.HasWayOut);
        double allArea = group.Sum(storey => storey.IndoorArea);
        foreach (StackedStorey storey in group.Except(planned))
        {
            double byUse = settings.Occupancy is { } use
                ? storey.IndoorArea / OccupantPlacer.AreaPerPerson(use, code)
                : 0;
            stranded[storey.Level.Index] = Math.Round(settings.People * storey.IndoorArea / allArea ?? byUse);
        }

        settings = settings with { People = settings.People - (int)group.Sum(storey => stranded[storey.Level.Index]) };
        if (settings.RoomsFile is null)
        {
            PlaceTogether(planned, planned, settings);
            return;
        }

        // A row finds its room by its place, so a plan that stands for several storeys takes part once at a time.
        List<StackedStorey> distinct = [.. planned.DistinctBy(storey => storey.Level.Drawing)];
        PlaceTogether(distinct, distinct, settings);
        foreach (StackedStorey repeat in planned.Except(distinct))
        {
            PlaceTogether(
                distinct.ConvertAll(storey => storey.Level.Drawing == repeat.Level.Drawing ? repeat : storey),
                [repeat],
                settings
            );
        }
    }

    private ModelPeople? ModelOf(List<StackedStorey> storeys, PlanSettings settings)
    {
        IEnumerable<string> apart =
            from other in all.Except(storeys)
            where other.HasWayOut && other.Level.Source.Settings.RoomsFile == settings.RoomsFile
            select other.Name;
        return model is null ? null : model with { PlacedApart = [.. apart] };
    }

    private void PlaceTogether(List<StackedStorey> storeys, List<StackedStorey> wanted, PlanSettings settings)
    {
        if (storeys.Count == 0)
            return;

        var together = new Building(
            [.. storeys.SelectMany(storey => storey.Plans.Storeys)],
            [.. storeys.SelectMany(storey => storey.Plans.Labels)]
        );
        Outcome<IReadOnlyList<Occupants>> people;
        try
        {
            people = OccupantPlacer.Place(together, settings, code, storeys[0].Level.Scale, ModelOf(storeys, settings));
        }
        catch (BadInputException fault) when (storeys.Count == 1)
        {
            throw fault.Within($"On storey '{storeys[0].Name}':");
        }

        if (model is not null && wanted.Count > 1)
            log.AddRange(people.Findings);
        else
            log.AddRange(wanted[0].Level, people.Findings);

        int first = 0;
        foreach (StackedStorey storey in storeys)
        {
            int plans = storey.Plans.StoreysWithExits.Count;
            if (wanted.Contains(storey))
                placed[storey.Level.Index] = [.. people.Value.Skip(first).Take(plans)];
            first += plans;
        }
    }
}
