-- Runs inside MAME. Obeys orders.txt, and adds a line to results.txt for each call.
--
--   poke ADDRESS BYTES   both in hexadecimal
--   clear                empties the screen, as CLS 0 does
--   call                 lets rom.asm call the routine once
--   photograph           saves the picture, and leaves MAME

local READY, CLOCK = 0x0000, 0x0001
local SCREEN, SCREEN_END = 0x0400, 0x05FF
local CYCLES_A_SECOND = 14318181 / 16
local CALLER_CYCLES = 8 + 5 -- rom.asm's JSR, and the STA that stops the count

local machine = manager.machine
local cpu = machine.devices[":maincpu"]
local memory = cpu.spaces["program"]
local orders = io.lines("orders.txt")
local results = assert(io.open("results.txt", "w"))

local startedAt -- nil between calls
local stores, wordStores, lastStoreAt, framesLeft

local function now()
    return machine.time:as_double() * CYCLES_A_SECOND
end

local function poke(address, bytes)
    for byte in bytes:gmatch("..") do
        memory:write_u8(address, tonumber(byte, 16))
        address = address + 1
    end
end

local function obeyUntilCall()
    for order in orders do
        local address, bytes = order:match("^poke (%x+) (%x+)$")
        if address then
            poke(tonumber(address, 16), bytes)
        elseif order == "clear" then
            for cell = SCREEN, SCREEN_END, 8 do
                memory:write_u64(cell, 0x8080808080808080)
            end
        elseif order == "call" then
            return
        else
            assert(order == "photograph", order)
            poke(0x37AC, "20FE") -- BRA to itself, while the video chip shows a whole frame
            framesLeft = 3
            return
        end
    end
end

local screenFormat = string.rep("%016x", 64)
local screenLayout = ">" .. string.rep("i8", 64)

local function report(cycles)
    local screen = memory:read_range(SCREEN, SCREEN_END, 8)
    results:write(string.format(
        '{"cycles":%d,"s":%d,"dp":%d,"cc":%d,"stores":[%s],"wordStores":%d,"screen":"%s"}\n',
        cycles, cpu.state["S"].value, cpu.state["DP"].value, cpu.state["CC"].value,
        table.concat(stores, ","), wordStores, screenFormat:format(screenLayout:unpack(screen))))
    results:flush()
end

-- The bus is 8 bits wide, so a 16-bit store is two stores in neighbouring cycles.
local function noteStore(address)
    stores[#stores + 1] = address
    if address >= SCREEN and address <= SCREEN_END then
        local time = now()
        if time - lastStoreAt < 1.5 then
            wordStores = wordStores + 1
        end
        lastStoreAt = time
    end
end

local function onStore(address)
    if address == CLOCK and not startedAt then
        startedAt, stores, wordStores, lastStoreAt = now(), {}, 0, 0
    elseif address == CLOCK then
        report(math.floor(now() - startedAt + 0.5) - CALLER_CYCLES)
        startedAt = nil
    elseif startedAt then
        noteStore(address)
    elseif address == READY then
        obeyUntilCall()
    end
end

-- It leaves by os.exit, since MAME 0.251 may crash as it closes the machine.
local function onFrame()
    if framesLeft then
        framesLeft = framesLeft - 1
        if framesLeft == 0 then
            machine.video:snapshot()
            os.exit(0)
        end
    elseif startedAt and now() - startedAt > CYCLES_A_SECOND then
        os.exit(1) -- the routine is not coming back
    end
end

-- A global, since MAME drops a tap that Lua collects.
Tap = memory:install_write_tap(0x0000, 0xFFFF, "stores", onStore)
emu.register_frame_done(onFrame)
