using System.Reflection;
using System.Runtime.Loader;
using Evacuation.Dxf;
using Moq;

namespace Evacuation.Cad.Tests;

public sealed class HostingTests : PlanningTest
{
    /// <summary>
    /// A 10 by 6 m floor in millimetres, away from the origin, with a partition, a door, a back door and two exits.
    /// </summary>
    private static readonly FloorElement[] Elements =
    [
        Element(ElementKind.Wall, null, 0, 0, 10, 0, 10, 6, 0, 6, 0, 0),
        Element(ElementKind.Wall, null, 6, 0, 6, 6),
        Element(ElementKind.Door, null, 6, 2, 6, 4),
        Element(ElementKind.Door, null, 2, 6, 3, 6),
        Element(ElementKind.Exit, "Süd", 2, 0, 3, 0),
        Element(ElementKind.Exit, "East", 10, 2, 10, 3),
        Element(ElementKind.Room, "Lab", 6, 0, 10, 0, 10, 6, 6, 6),
        Element(ElementKind.Obstacle, null, 0, 5, 1, 5, 1, 6, 0, 6, 0, 5),
    ];

    [Fact]
    public void A_host_gets_regions_arrows_signs_and_loads_in_its_own_coordinates()
    {
        Mock<IFloorSource> floor = FloorOf(Elements);
        var progress = new Mock<IProgress<SearchProgress>>();
        DrawingPlan plan = DrawingPlanner.PlanFloor(floor.Object, null, progress.Object);
        floor.Verify(source => source.GetElements(), Times.Once);
        progress.Verify(report =>
            report.Report(It.Is<SearchProgress>(state => state.Fraction == 1 && state.Steps == 59))
        );
        Assert.Equal(
            [("Süd", new DrawingPoint(52_500, -9000), 118), ("East", new DrawingPoint(60_000, -6500), 118)],
            plan.Exits.Select(exit => (exit.Id, exit.Place, exit.Cells))
        );
        Assert.DoesNotContain(plan.Findings, finding => finding.Severity == Severity.Warning);

        var canvas = new Mock<IPlanCanvas>();
        plan.Draw(canvas.Object);
        canvas.Verify(
            view =>
                view.DrawFill(
                    It.Is<PlanLayer>(layer => layer.ExitId == "East" && layer.Rgb == 0xE69F00),
                    It.Is<IReadOnlyList<IReadOnlyList<DrawingPoint>>>(rings =>
                        rings[0].Contains(new DrawingPoint(59_980, -3020))
                    ),
                    true
                ),
            Times.Once
        );
        canvas.Verify(view =>
            view.DrawLine(
                It.Is<PlanLayer>(layer => layer.Name == "EVAC-ARROWS"),
                It.Is<IReadOnlyList<DrawingPoint>>(route => route[route.Count - 1].X == 60_000),
                false,
                It.IsAny<double>()
            )
        );
        canvas.Verify(
            view =>
                view.DrawSign(
                    It.IsAny<PlanLayer>(),
                    It.Is<MountedSign>(sign => sign.ExitId == "East" && sign.Facing == 270 && sign.Place.X == 59_750),
                    It.IsInRange(300.0, 1000, Moq.Range.Inclusive)
                ),
            Times.Once
        );
        canvas.Verify(
            view =>
                view.DrawText(
                    It.IsAny<PlanLayer>(),
                    "Level 1_2",
                    It.IsAny<DrawingPoint>(),
                    It.IsAny<double>(),
                    0,
                    false
                ),
            Times.Once
        );
    }

    [Fact]
    public void A_hosts_rooms_have_names_and_its_plan_can_be_written()
    {
        DrawingPlan plan = DrawingPlanner.PlanFloor(
            FloorOf(Elements).Object,
            new PlanSettings { RoomsFile = Folder.Put("rooms.csv", "room,use\nlab,2") }
        );
        Assert.Equal(12, plan.People!.Value, 1e-9);
        Assert.Contains(Folder["Level 1_2.evac.dxf"], plan.WriteFiles(Folder.Root));
    }

    [Fact]
    public void Cancelling_throws_before_there_is_a_floor_and_keeps_the_best_plan_after()
    {
        Assert.ThrowsAny<OperationCanceledException>(() =>
            DrawingPlanner.PlanFloor(FloorOf(Elements).Object, null, null, new CancellationToken(canceled: true))
        );
        using var stop = new CancellationTokenSource();
        var progress = new Mock<IProgress<SearchProgress>>();
        progress.Setup(report => report.Report(It.IsAny<SearchProgress>())).Callback(stop.Cancel);
        DrawingPlan plan = DrawingPlanner.PlanFloor(FloorOf(Elements).Object, null, progress.Object, stop.Token);
        Assert.Contains(plan.Findings, finding => finding.Code == "search-stopped");
        Assert.InRange(plan.Steps, plan.LowerBound, plan.NearestSteps);
    }

    [Fact]
    public void An_element_that_makes_no_sense_is_the_callers_mistake()
    {
        Assert.Throws<ArgumentException>(() =>
            DrawingPlanner.PlanFloor(FloorOf([.. Elements, Element(ElementKind.Door, "D7", 1, 1)]).Object)
        );
        Assert.Throws<ArgumentException>(() =>
            DrawingPlanner.PlanFloor(
                FloorOf([.. Elements, Element(ElementKind.Wall, null, 1, 1, double.NaN, 1)]).Object
            )
        );
    }

    [Theory]
    [InlineData("office")]
    [InlineData("school")]
    [InlineData("hall")]
    [InlineData("cabin")]
    public void A_drawing_read_as_a_floor_source_plans_as_the_file_does(string name)
    {
        string path = RawDxf.Sample($"{name}.dxf");
        DrawingPlan direct = DrawingPlanner.Plan(
            path,
            PlanSettings.ForDrawing(path) with
            {
                Method = PlanMethod.Nearest,
            }
        );
        DrawingPlan hosted = DrawingPlanner.PlanFloor(
            DrawingPlanner.ReadFloor(path, direct.Result.Settings),
            new PlanSettings { Method = PlanMethod.Nearest }
        );
        Assert.Equal(
            direct.Exits.Select(exit => (exit.Id, exit.Cells, exit.Steps)),
            hosted.Exits.Select(exit => (exit.Id, exit.Cells, exit.Steps))
        );
    }

    [Fact]
    public void Plans_made_at_once_on_several_threads_are_those_made_alone()
    {
        string[] paths = [RawDxf.Sample("office.dxf"), RawDxf.Sample("hall.dxf")];
        string[] alone = [.. Enumerable.Range(0, 2).Select(Written)];
        Assert.Equal(
            [.. alone, .. alone, .. alone],
            Enumerable.Range(2, 6).AsParallel().AsOrdered().WithDegreeOfParallelism(6).Select(Written)
        );

        string Written(int run) =>
            string.Concat(
                DrawingPlanner
                    .Plan(paths[run % 2], new PlanSettings { People = run % 2 == 0 ? 300 : null })
                    .WriteFiles(Folder[$"run{run}"])
                    .Select(File.ReadAllText)
            );
    }

    [Fact]
    public void The_overlay_holds_our_layers_alone_where_the_annotated_drawing_has_them()
    {
        DrawingPlanner
            .Plan(RawDxf.Sample("office.dxf"), new PlanSettings { WritesOverlay = true })
            .WriteFiles(Folder.Root);
        byte[] overlay = File.ReadAllBytes(Folder["office.overlay.dxf"]);
        AutoCadRules.Check(RawDxf.File("", header: "9=$ACADVER 1=AC1009 9=$INSUNITS 70=4"), overlay);
        Assert.All(DocumentReader.Read(overlay).ModelSpace, entity =>
            Assert.StartsWith("EVAC-", entity.Layer, StringComparison.Ordinal)
        );
        Assert.Equal(Texts(File.ReadAllBytes(Folder["office.evac.dxf"])), Texts(overlay));

        static List<(string, Vec3)> Texts(byte[] drawing) =>
            [
                .. DocumentReader
                    .Read(drawing)
                    .ModelSpace.OfType<TextEntity>()
                    .Where(text => text.Layer.StartsWith("EVAC-", StringComparison.Ordinal))
                    .Select(text => (text.Text, text.Anchor)),
            ];
    }

    [Fact]
    public void The_sample_plug_in_runs_in_a_load_context_of_its_own()
    {
        var tests = new DirectoryInfo(AppContext.BaseDirectory);
        string path = Path.Combine(
            tests.Parent!.Parent!.FullName,
            "Evacuation.SamplePlugin",
            tests.Name,
            "Evacuation.SamplePlugin.dll"
        );
        var context = new PluginContext(path);
        var created = new List<string>();
        context
            .LoadFromAssemblyPath(path)
            .GetType("Evacuation.SamplePlugin.PlanCommand")!
            .GetMethod("Run")!
            .Invoke(null, [(Action<string>)created.Add, CancellationToken.None]);
        Assert.Superset(
            new HashSet<string>
            {
                "fill EVAC-EXIT-West",
                "line EVAC-ARROWS",
                "sign E002 up",
                "load West 44",
                "load East 44",
            },
            created.ToHashSet()
        );
        Assert.Contains(context.Assemblies, assembly =>
            assembly.FullName == typeof(DrawingPlanner).Assembly.FullName && assembly != typeof(DrawingPlanner).Assembly
        );
    }

    [Fact]
    public void The_libraries_never_touch_the_console() =>
        Assert.All([typeof(DrawingPlanner), typeof(DxfDocument), typeof(Floor)], type =>
            Assert.DoesNotContain(type.Assembly.GetReferencedAssemblies(), reference =>
                reference.Name == "System.Console"
            )
        );

    private static FloorElement Element(ElementKind kind, string? name, params double[] metres) =>
        new(
            kind,
            [
                .. metres
                    .Chunk(2)
                    .Select(point => new DrawingPoint(50_000 + (1000 * point[0]), (1000 * point[1]) - 9000)),
            ],
            name
        );

    private static Mock<IFloorSource> FloorOf(FloorElement[] elements)
    {
        var floor = new Mock<IFloorSource>(MockBehavior.Strict);
        floor.SetupGet(source => source.Name).Returns("Level 1/2");
        floor.SetupGet(source => source.MetresPerUnit).Returns(0.001);
        floor.Setup(source => source.GetElements()).Returns(elements);
        return floor;
    }

    private sealed class PluginContext(string path) : AssemblyLoadContext(isCollectible: true)
    {
        private readonly AssemblyDependencyResolver resolver = new(path);

        protected override Assembly? Load(AssemblyName name) =>
            resolver.ResolveAssemblyToPath(name) is { } found ? LoadFromAssemblyPath(found) : null;
    }
}
