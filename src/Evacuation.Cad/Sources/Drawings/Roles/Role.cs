using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>What a layer, a block or a line stands for.</summary>
internal enum Role
{
    /// <summary>Its name says nothing, so its shape decides.</summary>
    Unknown,
    Wall,
    Column,
    Glazing,
    Door,
    DoorOrWindow,
    Exit,

    /// <summary>Something to walk round, whose inside is not floor.</summary>
    Obstacle,
    Railing,
    Void,

    /// <summary>The edge of the walkable area.</summary>
    Outline,
    Stair,

    /// <summary>
    /// The outlines of rooms, which run across their doorways. They are walls only in a drawing that has no others.
    /// </summary>
    Rooms,

    /// <summary>Hatching. It is walls only in a drawing that has no others.</summary>
    Pattern,
    Furniture,

    /// <summary>Drawn as a wall is, with too little else to say that it is one. No layer has this role.</summary>
    UnsureWall,
    Ignored,
}

/// <summary>The groups of roles that are treated alike.</summary>
internal static class Roles
{
    /// <summary>Null for a role that stops nobody.</summary>
    public static BarrierKind? AsBarrier(this Role role) =>
        role switch
        {
            Role.Wall => BarrierKind.Wall,
            Role.Column => BarrierKind.Column,
            Role.Glazing => BarrierKind.Glazing,
            Role.Outline => BarrierKind.Outline,
            Role.Obstacle => BarrierKind.Obstacle,
            Role.Railing => BarrierKind.Railing,
            Role.Void => BarrierKind.Void,
            _ => null,
        };

    public static bool IsBarrier(this Role role) => role.AsBarrier() is not null;

    public static bool IsFabric(this Role role) => role.AsBarrier() is { } kind && Barrier.IsFabric(kind);

    public static bool IsDoorLike(this Role role) => role is Role.Door or Role.DoorOrWindow;

    /// <summary>The word for it in reports and in the vocabulary.</summary>
    public static string Word(this Role role) =>
        role == Role.DoorOrWindow ? "door-or-window" : role.ToString().ToLowerInvariant();
}
