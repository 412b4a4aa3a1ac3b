using System.Globalization;
using Cake.Core;
using Cake.Core.Diagnostics;
using Cake.Core.IO;
using Evacuation.Cad;
using Moq;

namespace Cake.Evacuation.Tests;

public sealed class AliasTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<(LogLevel Level, string Text)> log = [];
    private readonly ICakeContext context;

    public AliasTests()
    {
        var cake = new Mock<ICakeContext>();
        cake.Setup(host => host.Environment.WorkingDirectory).Returns(folder.Root);
        cake.Setup(host =>
                host.Log.Write(It.IsAny<Verbosity>(), It.IsAny<LogLevel>(), It.IsAny<string>(), It.IsAny<object[]>())
            )
            .Callback(
                (Verbosity _, LogLevel level, string format, object[] values) =>
                    log.Add((level, string.Format(CultureInfo.InvariantCulture, format, values)))
            );
        context = cake.Object;
        folder.Put("in/a {0}.dxf", new Sketch().Shell().Bytes());
        folder.Put("in/upper/cut.dxf", new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Bytes());
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void One_drawing_is_planned_from_the_working_directory_and_then_skipped()
    {
        EvacuationResult first = context.PlanEvacuation("in/a {0}.dxf");
        EvacuationResult second = context.PlanEvacuation("in/a {0}.dxf");
        Assert.Equal((120, 120, false), (first.Steps, first.LowerBound, first.WasSkipped));
        Assert.Equal((120, 120, true), (second.Steps, second.LowerBound, second.WasSkipped));
        Assert.Contains(second.Files, file =>
            file.GetFilename().FullPath == "a {0}.evac.dxf" && File.Exists(file.FullPath)
        );
        Assert.StartsWith("[1/1] a {0}.dxf: 240 cells", log[0].Text, StringComparison.Ordinal);
        Assert.False(context.PlanEvacuation("in/a {0}.dxf", new EvacuationSettings { Force = true }).WasSkipped);
    }

    [Fact]
    public void A_building_is_planned_from_its_drawings_in_order()
    {
        FilePath typical = RawDxf.Sample("college/typical.dxf");
        var settings = new EvacuationSettings
        {
            BuildingName = "tower",
            StoreyHeight = 3,
            OutputDirectory = "out",
        };
        BuildingPlan plan = context.PlanBuilding(
            [RawDxf.Sample("college/ground.dxf"), typical, typical],
            settings.With("people", 300)
        );
        Assert.Equal([0, 3, 6], plan.Storeys.Select(storey => storey.Elevation));
        Assert.Equal(2, plan.Stairs.Count);
        Assert.Contains("out/tower.stairs.csv", folder.Files);
        Assert.StartsWith("tower: 3 storeys, 300 people", log[0].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_is_planned_as_a_building()
    {
        EvacuationSettings settings = new EvacuationSettings { OutputDirectory = "out" }.With("exits", "auto");
        BuildingPlan plan = context.PlanBuilding([ClinicSample.Path], settings);
        Assert.Equal(
            plan.Time.Value,
            context.PlanEvacuation(ClinicSample.Path, settings).EvacuationTime!.Value.TotalSeconds,
            0.1
        );
        Assert.Contains("out/clinic.room-loads.csv", folder.Files);
    }

    [Fact]
    public void A_slow_building_fails_the_build_after_its_files_are_written()
    {
        string college = RawDxf.Sample("college/college.building.ini");
        var settings = new EvacuationSettings { OutputDirectory = "out", MaxEvacuationTime = TimeSpan.FromMinutes(2) };
        var fault = Assert.Throws<CakeException>(() => context.PlanBuilding([college], settings));
        Assert.Equal(1, fault.ExitCode);
        Assert.Contains("MaxEvacuationTime is 120 s", fault.Message, StringComparison.Ordinal);
        Assert.Contains("out/college.storeys.csv", folder.Files);
        Assert.Equal(1, Assert.Throws<CakeException>(() => context.PlanEvacuation(college, settings)).ExitCode);
    }

    [Fact]
    public void A_setting_that_an_alias_cannot_use_is_refused()
    {
        Action[] mistakes =
        [
            () => context.PlanBuilding([]),
            () => context.PlanBuilding(["in/a {0}.dxf"], new EvacuationSettings { Shard = "1/2" }),
            () => context.PlanEvacuation("in/a {0}.dxf", new EvacuationSettings { StoreyHeight = 3 }),
        ];
        Assert.All(mistakes, mistake => Assert.Equal(2, Assert.Throws<CakeException>(mistake).ExitCode));
    }

    [Fact]
    public void A_users_file_fails_the_build_unless_it_is_forced()
    {
        string own = folder.Put("in/upper/cut.svg", "mine");
        var fault = Assert.Throws<CakeException>(() => context.PlanEvacuation("in/upper/cut.dxf"));
        Assert.Equal((2, "mine"), (fault.ExitCode, File.ReadAllText(own)));

        context.PlanEvacuation("in/upper/cut.dxf", new EvacuationSettings { Force = true });
        Assert.StartsWith("<svg", File.ReadAllText(own), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("in", null, "120 72")]
    [InlineData("./in/**/*.dxf", null, "120 72")]
    [InlineData("in", "2/2", "72")]
    public void A_folder_or_a_glob_is_mirrored_and_its_warnings_are_logged(string drawings, string? shard, string steps)
    {
        Assert.Equal(
            steps,
            string.Join(
                ' ',
                context
                    .PlanEvacuations(drawings, new EvacuationSettings { OutputDirectory = "out", Shard = shard })
                    .Select(result => result.Steps)
            )
        );
        Assert.Superset(
            new HashSet<string>
            {
                "out/upper/cut.evac.dxf",
                shard is null ? "out/summary.csv" : "out/summary.2-of-2.csv",
            },
            folder.Files.ToHashSet()
        );
        Assert.Contains(log, entry =>
            entry.Level == LogLevel.Warning
            && entry.Text.StartsWith("upper/cut.dxf: [cut-off]", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Settings_win_over_the_drawings_file_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        folder.Put("in/evac.ini", "cell = 1");
        Assert.Equal(60, context.PlanEvacuation("in/a {0}.dxf").Steps);
        Assert.Equal(
            120,
            context
                .PlanEvacuation(
                    "in/a {0}.dxf",
                    new EvacuationSettings().With("cell", 0.25).With("EXIT", "2,0,3,0").With("--exit", "2,6,3,6")
                )
                .Steps
        );
    }

    [Fact]
    public void Warnings_fail_the_build_if_asked_even_when_the_drawing_is_skipped()
    {
        context.PlanEvacuations("in");
        CakeException fault = Assert.Throws<CakeException>(() =>
            context.PlanEvacuations("in", new EvacuationSettings { FailOnWarnings = true })
        );
        Assert.Equal(1, fault.ExitCode);
        Assert.Contains("upper/cut.dxf: [cut-off]", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_evacuation_slower_than_the_limit_fails_the_build()
    {
        Assert.Contains(
            "how many people",
            Assert
                .Throws<CakeException>(() =>
                    context.PlanEvacuations("in", new EvacuationSettings { MaxEvacuationTime = TimeSpan.MaxValue })
                )
                .Message,
            StringComparison.Ordinal
        );
        folder.Put("in/evac.ini", "people = 40");
        TimeSpan time = context.PlanEvacuation("in/a {0}.dxf").EvacuationTime!.Value;
        TimeSpan second = TimeSpan.FromSeconds(1);
        Assert.Equal(
            time,
            context.PlanEvacuation("in/a {0}.dxf", new EvacuationSettings { MaxEvacuationTime = time }).EvacuationTime
        );
        CakeException fault = Assert.Throws<CakeException>(() =>
            context.PlanEvacuation("in/a {0}.dxf", new EvacuationSettings { MaxEvacuationTime = time - second })
        );
        Assert.Equal(1, fault.ExitCode);
        Assert.Contains("MaxEvacuationTime is", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_drawing_fails_the_build_once_the_rest_are_done()
    {
        folder.Put("in/0.dxf", "%PDF-1.4");
        CakeException fault = Assert.Throws<CakeException>(() => context.PlanEvacuations("in"));
        Assert.Equal(2, fault.ExitCode);
        Assert.StartsWith("0.dxf: ", fault.Message, StringComparison.Ordinal);
        Assert.Equal(["failed", "planned", "planned"], folder.Rows("in/summary.csv").Select(row => row["status"]));
    }

    [Fact]
    public void An_occupancy_and_a_head_count_together_are_refused_as_the_command_refuses_them()
    {
        EvacuationSettings both = new EvacuationSettings().With("occupancy", "office").With("people", 40);
        CakeException fault = Assert.Throws<CakeException>(() => context.PlanEvacuation("in/a {0}.dxf", both));
        Assert.Equal(2, fault.ExitCode);
        Assert.Contains("both say how many people", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Advice_is_logged_and_its_settings_give_its_time()
    {
        var settings = new EvacuationSettings().With("people", 90);
        AdvisedChange first = context.AdviseEvacuation("in/a {0}.dxf", settings).Changes[0];
        Assert.Contains(log, line => line.Text.Contains(first.Description, StringComparison.Ordinal));

        foreach (var (name, value) in first.Settings)
            settings.With(name, value);
        Assert.Equal(
            first.Seconds,
            context.PlanEvacuation("in/a {0}.dxf", settings).EvacuationTime!.Value.TotalSeconds,
            0.001
        );
    }

    [Fact]
    public void Sheets_and_a_simulation_are_written_and_then_up_to_date_until_one_file_goes()
    {
        var settings = new EvacuationSettings().With("people", 20).With("sheets", true).With("jupedsim", true);
        context.PlanEvacuation("in/a {0}.dxf", settings);
        EvacuationResult second = context.PlanEvacuation("in/a {0}.dxf", settings);
        Assert.True(second.WasSkipped);
        Assert.All(second.Files, file => Assert.True(File.Exists(file.FullPath)));
        Assert.Contains("in/a {0}.sheets.pdf", folder.Files);

        File.Delete(folder["in/a {0}.jupedsim/people.csv"]);
        Assert.False(context.PlanEvacuation("in/a {0}.dxf", settings).WasSkipped);
    }

    [Fact]
    public void A_head_count_in_the_script_replaces_an_occupancy_in_the_drawings_file()
    {
        folder.Put("in/evac.ini", "occupancy = office");
        context.PlanEvacuation("in/a {0}.dxf", new EvacuationSettings().With("people", 40));
        Assert.Equal("40", folder.Rows("in/a {0}.exits.csv").Single()["people"]);
    }

    [Theory]
    [InlineData("in/a {0}.dxf", "cel", "1", "no setting 'cel'")]
    [InlineData("in/a {0}.dxf", "cell", "wide", "'cell' takes a number")]
    [InlineData("in/a {0}.dxf", "zone", "4", "set twice")]
    [InlineData("in/none.dxf", "cell", "1", "no such file")]
    [InlineData("in", "cell", "1", "call PlanEvacuations")]
    public void A_mistake_in_the_script_is_named(string drawing, string name, string value, string advice) =>
        Assert.Contains(
            advice,
            Assert
                .Throws<CakeException>(() =>
                    context.PlanEvacuation(drawing, new EvacuationSettings().With("zone", 5).With(name, value))
                )
                .Message,
            StringComparison.Ordinal
        );
}
