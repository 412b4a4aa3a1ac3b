using System.CommandLine;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Output;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac building</c>: plans storeys that are joined by stairs, and writes their files.</summary>
internal sealed class BuildingCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing")
    {
        Description =
            "One IFC model or NAME.elements.geojson; DXF files from the lowest storey up, in which a typical floor "
            + "may be named again; one that holds all the storeys over their titles; or one NAME.building.ini.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the results. By default they go beside the first input.",
        HelpName = "DIR",
    };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object, on one line." };
    private readonly Option<bool> divideRooms = new("--divide-rooms")
    {
        Description = "Let the people of one room take different ways. It is the same as keep-rooms = no.",
    };
    private readonly StrictOption strict = new();
    private readonly ForceOption force = new();
    private readonly BuildingFlags buildingFlags;
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public BuildingCommand(Terminal terminal, CancellationToken interrupt)
        : base("building", "Plan a whole building, whose storeys are joined by stairs.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(inputs);
        buildingFlags = new BuildingFlags(this);
        foreach (Option option in new Option[] { folder, strict, json, force, divideRooms })
            Add(option);

        // A building is planned in seconds, and --flow compares plans in steps. JuPedSim has no stairs.
        settings = new SettingFlags(
            this,
            KnownSettings.All.Where(setting => setting.Name is not ("flow" or "jupedsim"))
        );
        settings.Reword("exit", "An exit of the ground floor, jamb to jamb. Replaces those tagged there.");
        settings.Reword("add-exit", "An exit of the ground floor beside the others, jamb to jamb.");
        settings.Reword("exits", "With auto, the outer doors that are found on the ground floor are exits too.");
        settings.Reword("method", "Empty the building soonest, or send everyone to the nearest stair and exit.");
        settings.Reword("people", "A head count, spread over the storeys that have none of their own.");
        settings.Reword("code", "Check each storey and the stairs against a code's limits.");
        settings.Reword("close", "Plan without this stair or exit. STOREY/ID closes it on one storey.");
        settings.Reword("lose-each", "Also plan for the loss of each stair and exit in turn.");
        settings.Reword("keep-rooms", "Keep rooms whole, as is the default, even if a file says otherwise.");
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        BuildingInput input = buildingFlags.Read(parsed, paths, ReadSettings(parsed, paths));
        return InputLoop.Run([input.Paths[0]], terminal, parsed.GetValue(json), _ => PlanAndShow(input, parsed));
    }

    private GivenSettings ReadSettings(ParseResult parsed, string[] paths)
    {
        GivenSettings given = settings.Read(parsed, paths);
        if (!parsed.GetValue(divideRooms))
            return given;

        Setting keepRooms = KnownSettings.Named("keep-rooms");
        if (given.Has(keepRooms.Name))
            throw Refusal.OfOption("--keep-rooms and --divide-rooms say the opposite. Give one.");
        given.Add(keepRooms, "no");
        return given;
    }

    private int PlanAndShow(BuildingInput input, ParseResult parsed)
    {
        string first = input.Paths[0];
        var (plan, files) = PlanAndWrite(input, parsed);
        if (parsed.GetValue(json))
            terminal.Out.WriteLine(BuildingJson.Of(plan, first, files).ToJsonString());
        else
            new SummaryPrinter(terminal).Show(BuildingSummary.Of(plan, first), files);

        bool hasWarnings = plan.Findings.Any(finding => finding.Severity == Severity.Warning);
        return parsed.GetValue(strict) && hasWarnings ? ExitStatus.Findings : ExitStatus.Done;
    }

    private (StackPlan Plan, IReadOnlyList<string> Files) PlanAndWrite(BuildingInput input, ParseResult parsed)
    {
        using var progress = new ProgressLine(terminal);
        return new BuildingJob(parsed.GetValue(folder), parsed.GetValue(force)).Run(input, progress, interrupt);
    }
}
