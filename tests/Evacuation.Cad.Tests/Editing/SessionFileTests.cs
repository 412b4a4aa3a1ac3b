using Evacuation.Cad.Editing;
using Evacuation.Cad.Files;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Tests;

/// <summary>Undo, saving, and files that other programs write.</summary>
public sealed class SessionFileTests : SessionTest
{
    [Fact]
    public async Task Nothing_is_written_before_it_is_saved_and_undo_reaches_back_past_that()
    {
        using EditorSession session = await Open(Offices());
        Assert.NotNull(session.State.Assumption);
        Assert.False(session.HasUnsavedWork);

        await Apply(session, new Edit(EditKind.Room, Place: [9, 4], Name: "people", Value: "25"));
        Assert.True(session.HasUnsavedWork);
        Assert.Equal(["floor.dxf"], Folder.Files);

        session.Save();
        Assert.Equal(["floor.dxf", "floor.evac.ini", "floor.rooms.csv"], Folder.Files);

        session.Undo();
        session.Save();
        Assert.Equal(["floor.dxf", "floor.evac.ini"], Folder.Files);

        session.Redo();
        await session.Planned;
        Assert.Equal(25, PeopleAt(session, 9, 4));
    }

    [Fact]
    public async Task Of_many_quick_changes_the_last_is_planned_and_exported()
    {
        using EditorSession session = await Open(Offices(), "people = 1");
        foreach (int people in Enumerable.Range(100, 20))
            session.Apply(Setting("people", $"{people}"));
        await session.Export();

        Assert.Equal(
            119,
            Folder
                .Rows("out/floor.exits.csv")
                .Sum(exit => double.Parse(exit["people"], System.Globalization.CultureInfo.InvariantCulture)),
            0.11
        );
    }

    [Fact]
    public void A_run_that_a_newer_change_has_cancelled_shows_nothing()
    {
        string path = Folder.Put("floor.dxf", Offices().Bytes());
        Drafts newer = Drafts.None.With(Folder["floor.evac.ini"], "people = 7"u8.ToArray());
        List<Drafts?> shown = [];
        using var finished = new ManualResetEventSlim();
        Replanner? planner = null;
        planner = new Replanner(path, Prepare, Note);
        planner.Start(Drafts.None, readsAgain: false);

        Assert.True(finished.Wait(TimeSpan.FromMinutes(5)));
        Assert.Equal([newer], shown.OfType<Drafts>().Distinct());
        Assert.Equal(7, planner.State.Result!.People!.Value, 0.01);
        planner.Dispose();

        void Prepare(Scene scene)
        {
            if (scene.Drafts != newer)
                planner!.Start(newer, readsAgain: false);
        }

        void Note()
        {
            lock (shown)
                shown.Add(planner!.State.Scene?.Drafts);
            if (planner.State.Stage == RunStage.Done)
                finished.Set();
        }
    }

    [Theory]
    [InlineData("add-exit = 11,0,12,0", true)]
    [InlineData("exits = auto\npeople = 9\ncell = 0.25", true)]
    [InlineData("barrier = 1,3,2,3", false)]
    [InlineData("layer = A-DOOR: wall", false)]
    public void Only_a_change_to_what_is_drawn_repeats_the_reading(string settings, bool isKept)
    {
        string path = Folder.Put("floor.dxf", Offices().Bytes());
        var cache = new ReadingCache();
        Source first = SourceOf(Drafts.None);
        cache.Tidy();
        Source second = SourceOf(
            Drafts.None.With(Folder["floor.evac.ini"], System.Text.Encoding.UTF8.GetBytes(settings))
        );

        Assert.Equal(isKept, ReferenceEquals(first, second));

        Source SourceOf(Drafts drafts) => Scene.Of(path, drafts, cache, default).Storeys[0].Understanding.Source;
    }

    [Fact]
    public async Task A_drawing_that_is_saved_again_is_followed_even_through_a_damaged_one()
    {
        using EditorSession session = await Open(Offices());
        StateView narrow = await Apply(session, Setting("people", "200"));

        Folder.Put("floor.dxf", "half a file");
        StateView damaged = await Follow(session);
        Assert.Null(damaged.Result);
        Assert.NotNull(damaged.Problem);
        await Assert.ThrowsAsync<BadInputException>(session.Export);

        Folder.Put("floor.dxf", Offices(1.6, 1.6).Bytes());
        StateView wide = await Follow(session);
        Assert.Equal(narrow.Result!.Time, wide.Before);
        Assert.InRange(wide.Result!.Time.Value, 0.5 * wide.Before!.Value, 0.8 * wide.Before.Value);
    }

    [Fact]
    public async Task An_external_reference_is_followed_too()
    {
        Folder.Put("inner.dxf", new Sketch().Line("A-WALL", 6, 0, 6, 4).Bytes());
        using EditorSession session = await Open(new Sketch().Shell().Xref("inner", "inner.dwg"));
        await Follow(session);
        Assert.True(session.Room(0, 8, 3)!.ReachesExit);

        Folder.Put("inner.dxf", new Sketch().Line("A-WALL", 6, 0, 6, 4, 6, 6).Bytes());
        await Follow(session);
        Assert.False(session.Room(0, 8, 3)!.ReachesExit);
    }

    [Theory]
    [InlineData(true, "people = 20\n", "people = 300 # theirs\n")]
    [InlineData(false, "people = 300 # theirs\n", "people = 20\n")]
    public async Task A_file_that_both_have_changed_is_not_saved_unasked_and_neither_text_is_lost(
        bool keepsOurs,
        string kept,
        string other
    )
    {
        using EditorSession session = await Open(Offices(), "people = 10\n");
        await Apply(session, Setting("people", "20"));
        Folder.Put("floor.evac.ini", "people = 300 # theirs\n");
        Assert.Throws<BadInputException>(session.Save);
        Assert.Equal(["floor.evac.ini"], session.State.Conflicts);

        session.Settle(keepsOurs);
        session.Save();
        Assert.Equal(kept, Read("floor.evac.ini"));

        session.Undo();
        session.Save();
        Assert.Equal(other, Read("floor.evac.ini"));
    }

    [Fact]
    public async Task Settings_that_are_mended_by_hand_are_followed()
    {
        using EditorSession session = await Open(Offices(), "peple = 10");
        Assert.Contains("Line 1", session.State.Problem, StringComparison.Ordinal);

        Folder.Put("floor.evac.ini", "people = 10");
        Assert.NotNull((await Follow(session)).Result);
    }
}
